package org.gridpact.io.matpower;

import static org.gridpact.io.json.JsonOut.object;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpact.api.Place;
import org.gridpact.io.cases.Keys;
import org.gridpact.io.json.JsonOut;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.TextFile;
import org.gridpact.io.text.Words;

/** Turns a MATPOWER case into a case of one site and one hour. */
public final class MatpowerImport {
  /** For a file without base voltages. Flows and losses are the same for any value. */
  private static final double ANY_KV = 10;

  private final Tables tables;
  private final Set<String> isolated = new HashSet<>();
  private final List<Tables.Bus> buses = new ArrayList<>();
  private final Set<String> references = new LinkedHashSet<>();
  private final double baseKv;

  /** Stands for a limit of infinity. */
  private final double ampleKw;

  /** By what is wrong, where. */
  private final Map<String, List<String>> losses = new LinkedHashMap<>();

  private MatpowerImport(Tables tables) {
    this.tables = tables;
    Map<Double, Integer> levels = new TreeMap<>();
    double demandMva = 0;
    for (Tables.Bus bus : tables.buses()) {
      if (bus.isIsolated()) {
        isolated.add(bus.id());
        continue;
      }
      buses.add(bus);
      levels.merge(bus.baseKv() > 0 ? bus.baseKv() : ANY_KV, 1, Integer::sum);
      demandMva += Math.hypot(bus.mw(), bus.mvar());
      if (bus.isReference()) {
        references.add(bus.id());
      }
    }
    baseKv = Collections.max(levels.entrySet(), Map.Entry.comparingByValue()).getKey();
    ampleKw = Math.ceil(10 * Math.max(demandMva, tables.baseMva())) * 1000;
    if (levels.size() > 1) {
      lose(
          "Impedances and currents are referred to "
              + Words.number(baseKv)
              + " kV from the levels (kV)",
          levels.keySet().stream().map(Words::number).collect(Collectors.joining(", ")));
    }
  }

  /** The JSON of the case. Whatever the case cannot hold is told to {@code warn}. */
  public static String convert(Path file, Consumer<String> warn) {
    String name = file.toString();
    String text = TextFile.open(file, name, Limits.CASE_BYTES, null).text();
    if (text.startsWith("MATLAB ")) {
      throw Faults.of(
          new Place(name, 0, ""),
          "This is a binary MAT-file.",
          "Write it out as text, with savecase('case.m', mpc).");
    }
    MatpowerImport conversion = new MatpowerImport(Tables.of(new Script(text, name), name));
    String title = String.valueOf(file.getFileName());
    Object site =
        object("id", "feeder", "network", conversion.network(), "assets", conversion.assets());
    conversion.losses.forEach((what, where) -> warn.accept(what + ": " + Words.list(where) + "."));
    return JsonOut.text(
        object(
            "format",
            Keys.FORMAT,
            "name",
            title.endsWith(".m") ? title.substring(0, title.length() - 2) : title,
            "description",
            "Imported from the MATPOWER file " + title + ".",
            "currency",
            "USD",
            "horizon",
            object("zone", "UTC", "step", "PT1H", "periods", 1),
            "sites",
            List.of(site)));
  }

  private void lose(String what, String where) {
    losses.computeIfAbsent(what, key -> new ArrayList<>()).add(where);
  }

  /** Twelve digits, which drops the noise of converting to per unit and back. */
  private static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue()
        : value;
  }

  private Object network() {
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
      lose(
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
        lose("Further reference buses are joined to bus " + root + " by switches", reference);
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
            MatpowerImport::parallel);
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
                lose(
                    "The case cannot be planned until these buses are connected or removed",
                    bus.id()));
    return Stream.concat(closed.values().stream(), open.stream()).map(this::line).toList();
  }

  private void check(Tables.Branch branch, Map<String, String> parents) {
    String name = branch.from() + "-" + branch.to();
    String from = group(branch.from(), parents);
    String to = group(branch.to(), parents);
    if (from.equals(to)) {
      lose(
          "The network is not radial, so the case cannot be planned until each loop has a line with \"closed\": false. Loops close at",
          name);
    } else {
      parents.put(to, from);
    }
    if (branch.charging() != 0) {
      lose("Line charging is left out", name);
    }
    if (branch.tap() != 0 && branch.tap() != 1) {
      lose("Transformers are taken at their nominal ratio", name);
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

  private List<Object> assets() {
    List<Object> assets = new ArrayList<>();
    for (Tables.Bus bus : buses) {
      double kw = tidy((bus.mw() + bus.shuntMw()) * 1000);
      if (kw > 0) {
        assets.add(
            object(
                "id",
                "load" + bus.id(),
                "type",
                "load",
                "bus",
                bus.id(),
                "powerKw",
                kw,
                "reactiveRatio",
                tidy(bus.mvar() * 1000 / kw)));
      } else if (kw < 0) {
        assets.add(
            object(
                "id",
                "infeed" + bus.id(),
                "type",
                "renewable",
                "bus",
                bus.id(),
                "powerKw",
                -kw,
                "curtailable",
                false));
      }
      if (kw <= 0 && bus.mvar() != 0) {
        lose("Reactive demand is left out at buses that draw no active power", bus.id());
      }
      if (bus.shuntMvar() != 0) {
        lose("Shunt capacitors and reactors are left out at buses", bus.id());
      }
      if (bus.shuntMw() != 0) {
        lose("Shunt conductance is taken as a fixed load at buses", bus.id());
      }
    }
    List<Tables.Unit> running =
        tables.units().stream()
            .filter(unit -> unit.on() && !isolated.contains(unit.bus()))
            .toList();
    running.forEach(unit -> assets.add(unit(unit)));
    if (running.stream().noneMatch(unit -> references.contains(unit.bus()))) {
      double any = Double.POSITIVE_INFINITY;
      assets.add(
          unit(
              new Tables.Unit(
                  0, references.iterator().next(), any, -any, 1, true, any, -any, new double[0])));
    }
    return assets;
  }

  private double kw(double mw) {
    return tidy(Math.max(0, Math.abs(mw) > 1e9 ? Math.signum(mw) * ampleKw : mw * 1000));
  }

  private Object unit(Tables.Unit unit) {
    String id = "gen" + unit.number();
    double[] cost = cost(unit, id);
    double maxKvar = kw(Math.min(unit.maxMvar(), -unit.minMvar()));
    boolean atRoot = references.contains(unit.bus());
    if (unit.maxMvar() != -unit.minMvar()) {
      // The substation has to supply the feeder's reactive demand, which is rarely negative.
      maxKvar = atRoot ? kw(unit.maxMvar()) : maxKvar;
      lose("Reactive ranges are made the same both ways", id);
    }
    if (atRoot && cost[0] == 0 && cost[2] == 0 && unit.minMw() <= 0) {
      return object(
          "id",
          "grid" + unit.number(),
          "type",
          "grid",
          "bus",
          unit.bus(),
          "maxImportKw",
          kw(unit.maxMw()),
          "maxExportKw",
          kw(-unit.minMw()),
          "maxKvar",
          maxKvar,
          "buyPrice",
          cost[1],
          "sellPrice",
          cost[1]);
    }
    if (unit.minMw() < 0) {
      lose("Generators do not draw power", id);
    }
    return object(
        "id",
        id,
        "type",
        "generator",
        "bus",
        unit.bus(),
        "minKw",
        kw(unit.minMw()),
        "maxKw",
        kw(unit.maxMw()),
        "maxKvar",
        maxKvar,
        "cost",
        object("a", cost[0], "b", cost[1], "c", cost[2]));
  }

  /** Per hour: for each kW², for each kW, and fixed. */
  private double[] cost(Tables.Unit unit, String id) {
    double[] row = unit.cost();
    int count = row.length == 0 ? 0 : (int) Math.min(row[3], row.length);
    if (count >= 1 && row[0] == 2 && 4 + count <= row.length) {
      if (Arrays.stream(row, 4, Math.max(4, count + 1)).anyMatch(coefficient -> coefficient != 0)) {
        lose("Terms of cost above the square are left out", id);
      }
      return new double[] {
        count > 2 ? tidy(row[count + 1] / 1e6) : 0,
        count > 1 ? tidy(row[count + 2] / 1e3) : 0,
        row[count + 3]
      };
    }
    if (count >= 2 && row[0] == 1 && 4 + 2 * count <= row.length && row[2 * count + 2] > row[4]) {
      double slope = (row[2 * count + 3] - row[5]) / (row[2 * count + 2] - row[4]);
      if (count > 2) {
        lose("Piecewise linear costs become the line through their ends", id);
      }
      return new double[] {0, tidy(slope / 1e3), tidy(row[5] - slope * row[4])};
    }
    lose("Power costs 0.1 per kWh where the file gives no cost, at buses", unit.bus());
    return new double[] {0, 0.1, 0};
  }
}
