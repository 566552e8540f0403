package org.gridpact.engine.agent.site;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.Request;
import org.gridpact.api.model.Link;
import org.gridpact.api.program.BarrierSession;
import org.gridpact.api.program.Program;
import org.gridpact.engine.agent.protocol.Layout;
import org.gridpact.engine.model.Model;

/** The columns through which a site's program meets its open links, and the terms put on them. */
final class Terminals {
  /** A sensitivity is at most 1 / penalty. Finer shares of that would only lengthen messages. */
  private static final double RESOLUTION = 1e-6;

  private final List<LinkQuantity> quantities;
  private final int[] columns;
  private final int[] signs;
  private final double hours;
  private final Program program;

  /** Closes every link of the model that is not among the open ones. */
  Terminals(Model model, String site, List<Link> open, double hours) {
    this.hours = hours;
    quantities = Layout.of(open);
    Map<String, Model.Flow> flows = model.flows();
    columns = new int[quantities.size()];
    signs = new int[columns.length];
    for (int k = 0; k < columns.length; k++) {
      LinkQuantity quantity = quantities.get(k);
      Model.Flow flow = Objects.requireNonNull(flows.get(quantity.link()));
      columns[k] = (quantity.reactive() ? flow.kvar() : flow.kw())[quantity.period()].variable(0);
      signs[k] = quantity.to().equals(site) ? 1 : -1;
    }
    open.forEach(link -> flows.remove(link.id()));
    double[] lower = model.program().columns().lower().clone();
    double[] upper = model.program().columns().upper().clone();
    for (int k = 0; k < columns.length; k++) {
      lower[columns[k]] = -quantities.get(k).limit();
      upper[columns[k]] = quantities.get(k).limit();
    }
    flows.values().stream()
        .flatMap(flow -> Stream.concat(Arrays.stream(flow.kw()), Arrays.stream(flow.kvar())))
        .filter(flow -> !flow.isConstant())
        .forEach(flow -> lower[flow.variable(0)] = upper[flow.variable(0)] = 0);
    program = model.program().withBounds(lower, upper);
  }

  /** The site's whole program, with its open links free. */
  Program program() {
    return program;
  }

  List<LinkQuantity> quantities() {
    return quantities;
  }

  /** Turns powers into the site into flows along the links. */
  double[] flow(double[] power) {
    return IntStream.range(0, power.length).mapToDouble(k -> signs[k] * power[k]).toArray();
  }

  double[] power(double[] values) {
    return flow(Arrays.stream(columns).mapToDouble(j -> values[j]).toArray());
  }

  /** Adds what the powers cost at these prices. */
  Program priced(Program base, double[] price) {
    double[] cost = base.columns().cost().clone();
    for (int k = 0; k < columns.length; k++) {
      cost[columns[k]] += hours * signs[k] * price[k];
    }
    return base.withCosts(cost, base.columns().square());
  }

  /** Adds a request's prices and penalties. */
  Program asked(Program base, Request request) {
    double[] cost = base.columns().cost().clone();
    double[] square = base.columns().square().clone();
    double offset = base.offset();
    for (int k = 0; k < columns.length; k++) {
      double penalty = hours * request.penalty()[k];
      double target = request.target()[k];
      cost[columns[k]] += signs[k] * (hours * request.price()[k] - penalty * target);
      square[columns[k]] += penalty / 2;
      offset += penalty / 2 * target * target;
    }
    return new Program(
        base.withCosts(cost, square).columns(),
        base.rows(),
        base.cones(),
        base.exclusive(),
        offset);
  }

  /**
   * Holds the powers where a trial wants them, unless moving one is worth its firmness. Unlike
   * fixed powers this is always feasible, and a site that cannot comply learns what it could do.
   */
  Program held(Program base, double[] power, double[] firmness) {
    Program.Columns old = base.columns();
    Program.Rows rows = base.rows();
    int size = old.count() + 2 * columns.length;
    int rowCount = rows.count() + columns.length;
    int entries = rows.start()[rows.count()];
    Program.Columns more =
        new Program.Columns(
            Arrays.copyOf(old.lower(), size),
            Arrays.copyOf(old.upper(), size),
            Arrays.copyOf(old.cost(), size),
            Arrays.copyOf(old.square(), size),
            Arrays.copyOf(old.integer(), size),
            Arrays.copyOf(old.tieBreak(), size));
    Program.Rows moreRows =
        new Program.Rows(
            Arrays.copyOf(rows.start(), rowCount + 1),
            Arrays.copyOf(rows.column(), entries + 3 * columns.length),
            Arrays.copyOf(rows.value(), entries + 3 * columns.length),
            Arrays.copyOf(rows.lower(), rowCount),
            Arrays.copyOf(rows.upper(), rowCount));
    for (int k = 0; k < columns.length; k++) {
      int above = old.count() + 2 * k;
      int row = rows.count() + k;
      more.upper()[above] = more.upper()[above + 1] = 2 * quantities.get(k).limit();
      more.cost()[above] = more.cost()[above + 1] = hours * firmness[k];
      System.arraycopy(
          new int[] {columns[k], above, above + 1}, 0, moreRows.column(), entries + 3 * k, 3);
      System.arraycopy(new double[] {signs[k], -1, 1}, 0, moreRows.value(), entries + 3 * k, 3);
      moreRows.start()[row + 1] = entries + 3 * (k + 1);
      moreRows.lower()[row] = moreRows.upper()[row] = power[k];
    }
    return new Program(more, moreRows, base.cones(), base.exclusive(), base.offset());
  }

  /** The part of the last answer's sensitivity that is asked for, as an {@link Offer} holds it. */
  double[][] sensitivity(BarrierSession session, Request.Curvature curvature, double[] penalty) {
    if (curvature == Request.Curvature.NONE) {
      return new double[0][];
    }
    double[][] full = session.sensitivity(columns);
    double[][] rows = new double[columns.length][];
    for (int i = 0; i < rows.length; i++) {
      int first = curvature == Request.Curvature.FULL ? 0 : i;
      rows[i] = new double[i + 1 - first];
      for (int k = first; k <= i; k++) {
        double steps = Math.sqrt(penalty[i] * penalty[k]) / RESOLUTION;
        double decimal = Math.pow(10, Math.ceil(Math.log10(steps)));
        rows[i][k - first] =
            Math.rint(decimal * hours * signs[i] * signs[k] * full[i][k]) / decimal + 0.0;
      }
    }
    return rows;
  }
}
