package org.gridpact.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Unit;
import org.gridpact.api.model.Site;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Solution;
import org.jspecify.annotations.Nullable;

/** The power balances of one site. A site without a network has one bus, with an empty name. */
final class Buses {
  private static final class Bus {
    final List<Expression[]> kw = new ArrayList<>();
    final List<Expression[]> kvar = new ArrayList<>();
    final Expression[] lineKw;
    final Expression[] lineKvar;
    final List<Assembler.Slot> rows = new ArrayList<>();

    Bus(int periods) {
      lineKw = Outputs.zeros(periods);
      lineKvar = Outputs.zeros(periods);
    }
  }

  private final Workshop workshop;
  private final Site site;
  private final String root;
  private final int periods;
  private final Map<String, Bus> buses = new LinkedHashMap<>();

  Buses(Workshop workshop, Site site, List<String> names) {
    this.workshop = workshop;
    this.site = site;
    this.root = names.get(0);
    this.periods = workshop.horizon().periods();
    for (String name : names) {
      buses.put(name, new Bus(periods));
    }
  }

  /** Connects an asset or a link's end; to the root if it names no bus. */
  void connect(@Nullable String name, Place place, Expression[] kw, Expression[] kvar) {
    Bus bus = buses.get(name == null || site.network() == null ? root : name);
    if (bus == null) {
      throw new InputException(
          new Fault(
              place,
              "Site '" + site.id() + "' has no bus '" + name + "'.",
              "Name a bus that one of its lines reaches."));
    }
    bus.kw.add(kw);
    bus.kvar.add(kvar);
  }

  void addLineFlow(String name, int period, Expression kw, Expression kvar) {
    Bus bus = bus(name);
    bus.lineKw[period] = bus.lineKw[period].plus(kw);
    bus.lineKvar[period] = bus.lineKvar[period].plus(kvar);
  }

  /** The sum of each connection's largest power. One without a bound counts as 1 kVA. */
  double typicalKva(String name) {
    Bus bus = bus(name);
    double sum = 0;
    for (int k = 0; k < bus.kw.size(); k++) {
      sum += Math.hypot(largest(bus.kw.get(k)), largest(bus.kvar.get(k)));
    }
    return sum;
  }

  private double largest(Expression[] powers) {
    Assembler program = workshop.program();
    double largest = 0;
    for (Expression power : powers) {
      double size = Math.max(program.highest(power), -program.lowest(power));
      largest = Math.max(largest, Double.isFinite(size) ? size : 1);
    }
    return largest;
  }

  private Bus bus(String name) {
    return Objects.requireNonNull(buses.get(name), name);
  }

  void balance(Expression[] marginKw) {
    buses.forEach(
        (name, bus) -> {
          boolean isRoot = name.equals(root);
          boolean served = isRoot || !bus.kw.isEmpty();
          var active = new Rules.Node(site.id(), name, isRoot, served, Unit.KW);
          var reactive = new Rules.Node(site.id(), name, isRoot, served, Unit.KVAR);
          for (int t = 0; t < periods; t++) {
            Expression margin = isRoot ? marginKw[t] : Expression.ZERO;
            bus.rows.add(balance(active, t, bus.kw, bus.lineKw[t], margin));
            if (site.network() != null) {
              balance(reactive, t, bus.kvar, bus.lineKvar[t], Expression.ZERO);
            }
          }
        });
  }

  private Assembler.Slot balance(
      Rules.Node node, int t, List<Expression[]> connected, Expression lines, Expression margin) {
    List<Expression> injections = new ArrayList<>(connected.size() + 1);
    for (Expression[] powers : connected) {
      injections.add(powers[t]);
    }
    injections.add(lines);
    Assembler program = workshop.program();
    return program.place(workshop.rules().balance(program, node, t, injections, margin), true);
  }

  /** What one more kWh of demand would cost at each bus, root first. */
  Map<String, double[]> prices(Solution solution) {
    double hours = workshop.horizon().stepHours();
    Map<String, double[]> prices = new LinkedHashMap<>();
    buses.forEach(
        (name, bus) ->
            prices.put(
                name,
                bus.rows.stream().mapToDouble(row -> row.dual(solution) / hours + 0.0).toArray()));
    return prices;
  }
}
