package org.gridpact.benchmarks;

import com.google.gson.Gson;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Seeded cases of any size, as JSON. */
final class MadeCases {
  private static final Map<String, Object> ERROR = Map.of("belowShare", 0.2, "aboveShare", 0.2);
  private static final Map<String, Object> IMBALANCE =
      Map.of("shortagePrice", 1.1, "surplusPrice", 0.5);

  private final Random random = new Random(1);
  private final int periods;

  private MadeCases(int periods) {
    this.periods = periods;
  }

  /** Microgrids with adjustable reserves, each linked to its next and its seventh neighbour. */
  static String fleet(int sites, int periods) {
    MadeCases made = new MadeCases(periods);
    List<Object> members = new ArrayList<>();
    List<Object> links = new ArrayList<>();
    for (int n = 0; n < sites; n++) {
      List<Object> assets = made.microgrid(false);
      assets.add(made.grid(500, 0));
      members.add(Map.of("id", "mg" + n, "imbalance", IMBALANCE, "assets", assets));
      for (int other : new int[] {n + 1, n + 7}) {
        if (other < sites) {
          links.add(link("mg" + n, "mg" + other, 100));
        }
      }
    }
    Map<String, Object> strategy =
        Map.of(
            "hedge", Map.of("type", "adjustable"),
            "uncertainty", Map.of("type", "box", "phi", 0.2));
    return made.document("fleet-" + sites, members, links, strategy);
  }

  /**
   * A radial 12.66 kV feeder with a microgrid at every twelfth bus. Its load grows with its size,
   * and its lines are sized to what they carry, so that its voltage drop stays much the same.
   */
  static String feeder(int buses, int periods) {
    MadeCases made = new MadeCases(periods);
    List<Object> assets = new ArrayList<>(List.of(made.grid(200.0 * buses, 100.0 * buses)));
    List<Object> sites = new ArrayList<>();
    List<Object> links = new ArrayList<>();
    for (int bus = 1; bus < buses; bus++) {
      Map<String, Object> load = made.load("load" + bus, made.between(30, 150));
      load.putAll(Map.of("bus", "b" + bus, "reactiveRatio", made.between(0.3, 0.6)));
      assets.add(load);
      if (bus % 12 == 10) {
        sites.add(Map.of("id", "mg" + bus, "assets", made.microgrid(true)));
        Map<String, Object> link = link("network", "mg" + bus, 400);
        link.put("fromBus", "b" + bus);
        links.add(link);
      }
    }
    Map<String, Object> network = Map.of("baseKv", 12.66, "root", "b0", "lines", made.lines(buses));
    sites.add(0, Map.of("id", "network", "network", network, "assets", assets));
    return made.document("feeder-" + buses, sites, links, Map.of());
  }

  private List<Object> lines(int buses) {
    int[] parent = new int[buses];
    int[] depth = new int[buses];
    for (int bus = 1; bus < buses; bus++) {
      parent[bus] = random.nextInt(5) == 0 ? random.nextInt(bus) : bus - 1;
      depth[bus] = depth[parent[bus]] + 1;
    }
    int deepest = Arrays.stream(depth).max().orElse(1);
    int[] fed = new int[buses];
    List<Object> lines = new ArrayList<>();
    for (int bus = buses - 1; bus > 0; bus--) {
      fed[parent[bus]] += ++fed[bus];
      double ohm = between(0.5, 1.5) * Math.min(0.8, 90.0 / (deepest * fed[bus]));
      lines.add(Map.of("from", "b" + parent[bus], "to", "b" + bus, "rOhm", ohm, "xOhm", 0.8 * ohm));
    }
    return lines;
  }

  /** One on a feeder has a quadratic fuel cost, and sheds load if it must stand alone. */
  private List<Object> microgrid(boolean onFeeder) {
    Map<String, Object> demand = load("demand", between(150, 400));
    if (onFeeder) {
      demand.put("shedPrice", 5);
    }
    double sunKw = between(0, 450);
    double windKw = between(20, 300);
    double phase = between(0, 6);
    double storeKwh = between(100, 400);
    Map<String, Object> turbine = asset("turbine", "generator");
    turbine.put("maxKw", between(100, 250));
    turbine.put("cost", Map.of("a", onFeeder ? 3e-4 : 0, "b", between(0.25, 0.4)));
    turbine.putAll(Map.of("rampUpKwPerHour", 80, "rampDownKwPerHour", 80, "reservePrice", 0.06));
    Map<String, Object> battery = asset("battery", "battery");
    battery.putAll(Map.of("capacityKwh", storeKwh, "wearPrice", 0.01));
    battery.putAll(Map.of("maxChargeKw", storeKwh / 2, "maxDischargeKw", storeKwh / 2));
    battery.putAll(Map.of("chargeEfficiency", 0.95, "dischargeEfficiency", 0.95));
    battery.putAll(Map.of("minSoc", 0.1, "maxSoc", 0.9, "initialSoc", 0.5));
    return new ArrayList<>(
        List.of(
            demand,
            renewable("pv", h -> sunKw * Math.pow(Math.max(0, Math.sin((h - 6) / 4.3)), 1.5)),
            renewable("wind", h -> windKw * (0.5 + 0.3 * Math.cos(h / 4 + phase))),
            turbine,
            battery));
  }

  private Map<String, Object> load(String id, double peakKw) {
    double evening = between(16, 20);
    Map<String, Object> load = asset(id, "load");
    load.put("powerKw", series(h -> peakKw * (0.45 + 0.25 * bell(h, 9) + 0.5 * bell(h, evening))));
    return load;
  }

  private Map<String, Object> renewable(String id, DoubleUnaryOperator kwAtHour) {
    Map<String, Object> renewable = asset(id, "renewable");
    renewable.putAll(Map.of("powerKw", series(kwAtHour), "error", ERROR));
    return renewable;
  }

  private Map<String, Object> grid(double maxKw, double maxKvar) {
    DoubleUnaryOperator price = h -> 0.2 + 0.16 * bell(h, 10) + 0.34 * bell(h, 18.5);
    Map<String, Object> grid = asset("grid", "grid");
    grid.putAll(Map.of("maxImportKw", maxKw, "maxExportKw", maxKw, "maxKvar", maxKvar));
    grid.putAll(Map.of("buyPrice", series(price), "sellPrice", series(price.andThen(p -> p / 2))));
    return grid;
  }

  private static Map<String, Object> asset(String id, String type) {
    return new HashMap<>(Map.of("id", id, "type", type));
  }

  private static Map<String, Object> link(String from, String to, double maxKw) {
    return new HashMap<>(
        Map.of("id", from + "-" + to, "from", from, "to", to, "maxKw", maxKw, "feePrice", 0.002));
  }

  private String document(
      String name, List<Object> sites, List<Object> links, Map<String, Object> strategy) {
    Map<String, Object> horizon =
        Map.of(
            "start",
            "2026-06-15T00:00",
            "zone",
            "Europe/Berlin",
            "step",
            Duration.ofDays(1).dividedBy(periods).toString(),
            "days",
            1);
    Map<String, Object> document = new TreeMap<>(Map.of("format", 1, "currency", "EUR"));
    document.putAll(Map.of("name", name, "horizon", horizon, "strategy", strategy));
    document.putAll(Map.of("sites", sites, "links", links));
    return new Gson().toJson(document);
  }

  private double[] series(DoubleUnaryOperator atHour) {
    double[] values = new double[periods];
    Arrays.setAll(
        values, t -> Math.round(1e4 * atHour.applyAsDouble((t + 0.5) * 24 / periods)) / 1e4);
    return values;
  }

  private double between(double least, double most) {
    return random.nextDouble(least, most);
  }

  private static double bell(double hour, double centre) {
    return Math.exp(-(hour - centre) * (hour - centre) / 9);
  }
}
