package org.gridpact.io.matpower;

import static org.gridpact.io.json.JsonOut.object;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gridpact.api.Place;
import org.gridpact.io.cases.Keys;
import org.gridpact.io.json.JsonOut;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.TextFile;
import org.gridpact.io.text.Words;

/** Turns a MATPOWER case into a case of one site and one hour. */
public final class MatpowerImport {
  private static final double WITH_LOSSES = 1.1;

  private final Tables tables;
  private final List<Tables.Bus> buses;
  private final Set<String> references;
  private final NetworkImport network;

  /** Stands for a limit of infinity. */
  private final double ampleKw;

  /** By what cannot be carried over, where. */
  private final Map<String, List<String>> losses = new LinkedHashMap<>();

  private MatpowerImport(Tables tables) {
    this.tables = tables;
    buses = tables.connected();
    references = tables.ids(Tables.Bus::isReference);
    network = new NetworkImport(tables, this::lose);
    double demandMva = buses.stream().mapToDouble(bus -> Math.hypot(bus.mw(), bus.mvar())).sum();
    ampleKw = Math.ceil(10 * Math.max(demandMva, tables.baseMva())) * 1000;
  }

  private void lose(String what, String where) {
    losses.computeIfAbsent(what, key -> new ArrayList<>()).add(where);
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
        object(
            "id", "feeder", "network", conversion.network.write(), "assets", conversion.assets());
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

  /** Twelve digits, which drops the noise of converting to per unit and back. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue()
        : value;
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
    Set<String> isolated = tables.ids(Tables.Bus::isIsolated);
    List<Tables.Unit> running =
        tables.units().stream()
            .filter(unit -> unit.on() && !isolated.contains(unit.bus()))
            .toList();
    boolean covered = covers(running);
    for (Tables.Unit unit : running) {
      boolean freed = !covered && references.contains(unit.bus());
      if (freed) {
        lose(
            "The generators' limits do not fit the demand, so those at the reference bus are lifted, as in a power flow",
            "gen" + unit.number());
      }
      assets.add(unit(freed ? unit.unlimited() : unit));
    }
    if (running.stream().noneMatch(unit -> references.contains(unit.bus()))) {
      assets.add(
          unit(
              new Tables.Unit(
                      0,
                      references.iterator().next(),
                      0,
                      0,
                      1,
                      true,
                      0,
                      Double.NEGATIVE_INFINITY,
                      new double[0])
                  .unlimited()));
    }
    return assets;
  }

  /**
   * Files made for power flows, which ignore the limits, often give the same ones to any feeder.
   */
  private boolean covers(List<Tables.Unit> running) {
    double mw = buses.stream().mapToDouble(Tables.Bus::mw).sum();
    double mvar = buses.stream().mapToDouble(Tables.Bus::mvar).sum();
    return running.stream().mapToDouble(Tables.Unit::maxMw).sum() >= WITH_LOSSES * mw
        && running.stream().mapToDouble(Tables.Unit::maxMvar).sum() >= WITH_LOSSES * mvar
        && running.stream().mapToDouble(Tables.Unit::minMw).sum() <= mw;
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
