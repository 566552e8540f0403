package org.gridpact.network;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.asset.NetworkBuilder;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Reading;

/**
 * The branch-flow equations. Per line from i to j, with squared voltage v and squared current ℓ:
 * {@code v_j = v_i − 2(rP + xQ) + (r² + x²)ℓ} and {@code P² + Q² = ℓ·v_i}.
 *
 * <p>Each line has a base power of its own, near the most that it can carry, so that every cone is
 * well scaled on a street as on a trunk line.
 */
final class BranchFlow {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final Limit MIN_VOLTAGE = Limit.wish("minVoltagePu", Unit.PER_UNIT);
  private static final Limit MAX_VOLTAGE = Limit.wish("maxVoltagePu", Unit.PER_UNIT);
  private static final Limit AMPS = Limit.rating("maxAmps", Unit.AMPS);

  private final NetworkBuilder network;
  private final Feeder feeder;
  private final double[] mostKva;
  private final Limit[] minVoltage;
  private final Limit[] maxVoltage;

  BranchFlow(NetworkBuilder network, Feeder feeder) {
    this.network = network;
    this.feeder = feeder;
    double[] beyond = feeder.buses().stream().mapToDouble(network::typicalKva).toArray();
    for (int k = feeder.lines().size() - 1; k >= 0; k--) {
      beyond[feeder.lines().get(k).parent()] += beyond[k + 1];
    }
    mostKva = new double[feeder.lines().size()];
    double[] pathOhm = new double[beyond.length];
    for (int k = 0; k < mostKva.length; k++) {
      Feeder.Line line = feeder.lines().get(k);
      pathOhm[k + 1] = pathOhm[line.parent()] + Math.hypot(line.rOhm(), line.xOhm());
      // Even with nothing on its near side, a line may carry losses.
      double nearSide = Math.max(beyond[0] - beyond[k + 1], 0.01 * beyond[0]);
      // A limit that stands for "none" says nothing, but the voltage could not carry much more.
      double carried = 0.1 / feeder.perUnit(pathOhm[k + 1], 1);
      mostKva[k] = Math.min(Math.min(beyond[k + 1], nearSide), carried);
    }
    minVoltage = at(MIN_VOLTAGE);
    maxVoltage = at(MAX_VOLTAGE);
  }

  private Limit[] at(Limit limit) {
    return feeder.buses().stream().map(bus -> limit.at("bus " + bus)).toArray(Limit[]::new);
  }

  void build() {
    double[] rootVoltage = network.settings().series("rootVoltagePu");
    for (int t = 0; t < rootVoltage.length; t++) {
      Expression[] v = new Expression[feeder.buses().size()];
      v[0] = Expression.of(rootVoltage[t] * rootVoltage[t]);
      List<Expression> lossKw = new ArrayList<>();
      for (int k = 0; k < mostKva.length; k++) {
        v[k + 1] = voltage(k + 1, t);
        lossKw.add(line(k, t, v[feeder.lines().get(k).parent()], v[k + 1]));
      }
      network.output("lossKw", t, Expression.sum(lossKw));
      for (int bus = 0; bus < v.length; bus++) {
        Expression squared = v[bus];
        network.output("voltagePu", feeder.buses().get(bus), t, x -> Math.sqrt(squared.valueAt(x)));
      }
    }
  }

  private Expression voltage(int bus, int t) {
    double min = network.settings().number("minVoltagePu");
    double max = network.settings().number("maxVoltagePu");
    Expression v = network.variable(0, FREE);
    network.limit(minVoltage[bus], t, rootNear(min, v).atLeast(min));
    network.limit(maxVoltage[bus], t, rootNear(max, v).atMost(max));
    return v;
  }

  /** The tangent of a square root at a limit: exact there, and in the limit's own unit. */
  private static Expression rootNear(double limit, Expression squared) {
    return squared.times(1 / (2 * limit)).plus(limit / 2);
  }

  /** Adds one line in one period, and gives its loss. */
  private Expression line(int k, int t, Expression near, Expression far) {
    Feeder.Line line = feeder.lines().get(k);
    boolean idle = mostKva[k] == 0;
    double base = idle ? 1 : mostKva[k];
    double r = feeder.perUnit(line.rOhm(), base);
    double x = feeder.perUnit(line.xOhm(), base);
    Expression p = network.variable(-FREE, FREE);
    Expression q = network.variable(-FREE, FREE);
    boolean lossy = !idle && !line.isSwitch();
    boolean limited = !idle && Double.isFinite(line.maxAmps());
    Expression current = network.variable(0, lossy || limited ? FREE : 0);
    if (lossy || limited) {
      network.cone(current, near, lossy ? Math.hypot(r, x) * base : 0, p, q);
    }
    if (limited) {
      double perAmp = feeder.amps(base, 1);
      Expression amps = rootNear(line.maxAmps(), current.times(perAmp * perAmp));
      network.limit(AMPS.at("line " + line.name()), t, amps.atMost(line.maxAmps()));
    }
    Expression heat = lossy ? current : Expression.ZERO;
    network.require(far.equalTo(near.plus(-2 * r, p).plus(-2 * x, q).plus(r * r + x * x, heat)));
    network.inject(feeder.buses().get(line.parent()), t, p.times(-base), q.times(-base));
    network.inject(
        feeder.buses().get(k + 1), t, p.plus(-r, heat).times(base), q.plus(-x, heat).times(base));
    Reading amps =
        at ->
            feeder.amps(
                base * Math.hypot(p.valueAt(at), q.valueAt(at)), Math.sqrt(near.valueAt(at)));
    network.output("lineFlowKw", line.name(), t, p.times(base));
    network.output("lineAmps", line.name(), t, amps);
    if (Double.isFinite(line.maxAmps())) {
      network.output("lineLoading", line.name(), t, at -> amps.valueAt(at) / line.maxAmps());
    }
    return heat.times(r * base);
  }
}
