package org.gridpact.io.matpower;

import static org.gridpact.io.json.JsonOut.object;
import static org.gridpact.io.matpower.MatpowerImport.tidy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gridpact.io.text.Words;

/** Turns the buses and branches of a MATPOWER case into a site's {@code network}. */
final class NetworkImport {
  /** For a file without base voltages. Flows and losses are the same for any value. */
  private static final double ANY_KV = 10;

  private final Tables tables;
  private final List<Tables.Bus> buses;
  private final Set<String> references;
  private final Set<String> isolated;
  private final double baseKv;

  /** Takes what cannot be carried over, and where. */
  private final BiConsumer<String, String> lose;

  NetworkImport(Tables tables, BiConsumer<String, String> lose) {
    this.tables = tables;
    this.lose = lose;
    buses = tables.connected();
    references = tables.ids(Tables.Bus::isReference);
    isolated = tables.ids(Tables.Bus::isIsolated);
    Map<Double, Integer> levels = new TreeMap<>();
    buses.forEach(bus -> levels.merge(bus.baseKv() > 0 ? bus.baseKv() : ANY_KV, 1, Integer::sum));
    baseKv = Collections.max(levels.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (levels.size() > 1) {
      levels
          .keySet()
          .forEach(
              level ->
                  lose.accept(
                      "Impedances and currents are referred to "
                          + Words.number(baseKv)
                          + " kV from the levels (kV)",
                      Words.number(level)));
    }
  }

  Object write() {
    String root = references.iterator().next();
    List<Tables.Bus> others = buses.stream().filter(bus -> !bus.isReference()).toList();
    DoubleSummaryStatistics low =
        others.stream()
            .mapToDouble(Tables.Bus::minVoltage)
            .filter(pu -> pu > 0)
            .summaryStatistics();
    DoubleSummaryStatistics high =
        others.stream()
            .mapToDouble(Tables.Bus::maxVoltage)
            .filter(pu -> pu > 0)
            .summaryStatistics();
    boolean limited = low.getCount() > 0 && high.getCount() > 0 && low.getMin() < high.getMax();
    boolean strictest = low.getMax() < high.getMin();
    double min = strictest ? low.getMax() : low.getMin();
    double max = strictest ? high.getMin() : high.getMax();
    if (!others.isEmpty()
        && (!limited || low.getMin() < low.getMax() || high.getMin() < high.getMax())) {
      lose.accept(
          "A network has one pair of voltage limits, and the file's do not make one. All buses get (p.u.)",
          limited ? Words.number(min) + " to " + Words.number(max) : "the defaults");
    }
    double voltage =
        tables.units().stream()
            .filter(unit -> unit.on() && unit.bus().equals(root))
            .mapToDouble(Tables.Unit::voltage)
            .findFirst()
            .orElse(
                buses.stream().filter(Tables.Bus::isReference).findFirst().orElseThrow().voltage());
    return object(
        "baseKv",
        tidy(baseKv),
        "root",
        root,
        "rootVoltagePu",
        voltage > 0 ? voltage : 1,
        "minVoltagePu",
        limited ? min : null,
        "maxVoltagePu",
        limited ? Math.min(max, 2) : null,
        "lines",
        lines(root));
  }

  private List<Object> lines(String root) {
    Map<List<String>, Tables.Branch> closed = new LinkedHashMap<>();
    for (String reference : references) {
      if (!reference.equals(root)) {
        closed.put(List.of(reference), new Tables.Branch(root, reference, 0, 0, 0, 0, 0, true));
        lose.accept(
            "Further reference buses are joined to bus " + root + " by switches", reference);
      }
    }
    List<Tables.Branch> open = new ArrayList<>();
    for (Tables.Branch branch : tables.branches()) {
      if (isolated.contains(branch.from()) || isolated.contains(branch.to())) {
        continue;
      }
      if (branch.closed()) {
        closed.merge(
            Stream.of(branch.from(), branch.to()).sorted().toList(),
            branch,
            NetworkImport::parallel);
      } else {
        open.add(branch);
      }
    }
    Map<String, String> parents = new HashMap<>();
    closed.values().forEach(branch -> check(branch, parents));
    buses.stream()
        .filter(bus -> !group(bus.id(), parents).equals(group(root, parents)))
        .forEach(
            bus ->
                lose.accept(
                    "The case cannot be planned until these buses are connected or removed",
                    bus.id()));
    return Stream.concat(closed.values().stream(), open.stream()).map(this::line).toList();
  }

  private void check(Tables.Branch branch, Map<String, String> parents) {
    String name = branch.from() + "-" + branch.to();
    String from = group(branch.from(), parents);
    String to = group(branch.to(), parents);
    if (from.equals(to)) {
      lose.accept(
          "The network is not radial, so the case cannot be planned until each loop has a line with \"closed\": false. Loops close at",
          name);
    } else {
      parents.put(to, from);
    }
    if (branch.charging() != 0) {
      lose.accept("Line charging is left out", name);
    }
    if (branch.tap() != 0 && branch.tap() != 1) {
      lose.accept("Transformers are taken at their nominal ratio", name);
    }
  }

  private static String group(String bus, Map<String, String> parents) {
    String at = bus;
    for (String parent = parents.get(at); parent != null; parent = parents.get(at)) {
      String skipped = parents.getOrDefault(parent, parent);
      parents.put(at, skipped);
      at = skipped;
    }
    return at;
  }

  /** Two branches between the same buses as one, rated so that neither is overloaded. */
  private static Tables.Branch parallel(Tables.Branch a, Tables.Branch b) {
    double sumR = a.r() + b.r();
    double sumX = a.x() + b.x();
    double norm = sumR * sumR + sumX * sumX;
    double productR = a.r() * b.r() - a.x() * b.x();
    double productX = a.r() * b.x() + a.x() * b.r();
    double r = norm == 0 ? 0 : (productR * sumR + productX * sumX) / norm;
    double x = norm == 0 ? 0 : (productX * sumR - productR * sumX) / norm;
    double rating =
        Stream.of(a, b)
            .filter(branch -> branch.ratingMva() > 0)
            .mapToDouble(
                branch ->
                    branch.ratingMva() * Math.hypot(branch.r(), branch.x()) / Math.hypot(r, x))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return new Tables.Branch(
        a.from(),
        a.to(),
        r,
        x,
        a.charging() + b.charging(),
        rating,
        Math.max(a.tap(), b.tap()),
        true);
  }

  private Object line(Tables.Branch branch) {
    double baseOhm = baseKv * baseKv / tables.baseMva();
    boolean rated = branch.ratingMva() > 0 && branch.ratingMva() < 1e9;
    return object(
        "from",
        branch.from(),
        "to",
        branch.to(),
        "rOhm",
        tidy(branch.r() * baseOhm),
        "xOhm",
        tidy(branch.x() * baseOhm),
        "maxAmps",
        rated ? tidy(branch.ratingMva() * 1000 / (Math.sqrt(3) * baseKv)) : null,
        "closed",
        branch.closed() ? null : false);
  }
}
