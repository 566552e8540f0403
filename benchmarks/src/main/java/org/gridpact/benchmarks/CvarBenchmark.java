package org.gridpact.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.model.Case;
import org.gridpact.harness.Product;

/**
 * Three microgrids with committed turbines under the {@code cvar} hedge: the whole warm plan beside
 * HiGHS on the scenario program, and 300 scenarios beside 30.
 */
final class CvarBenchmark implements Benchmark {
  private static final String HEDGE =
      "{\"type\": \"cvar\", \"confidence\": 0.9, \"riskWeight\": 0.9}";

  /** How much of one hour's forecast error carries over to the next. */
  private static final double PERSISTENCE = 0.85;

  private static final String SITE =
      """
      {"id": "%s", "imbalance": {"shortagePrice": 1.1, "surplusPrice": 0.5}, "assets": [%s,
        {"id": "turbine", "type": "generator", "reservePrice": 0.06, %s},
        {"id": "battery", "type": "battery", "capacityKwh": 170, "maxChargeKw": 125,
         "maxDischargeKw": 125, "chargeEfficiency": 0.95, "dischargeEfficiency": 0.97,
         "minSoc": 0.2, "maxSoc": 0.8, "initialSoc": 0.5, "wearPrice": 0.04,
         "leakagePerHour": 0.002},
        {"id": "grid", "type": "grid", "maxImportKw": 2000, "maxExportKw": 2000,
         "buyPrice": {"file": "profiles.csv", "column": "buy"},
         "sellPrice": {"file": "profiles.csv", "column": "buy", "scale": 0.5}}]}
      """;

  @Override
  public void run(Figures figures) throws Exception {
    try (SolverBench bench = new SolverBench()) {
      Path folder = Product.example("commitment").resolveSibling(".");
      CaseFile few = bench.reader().openConfined(text(30), "risk-averse", folder);
      Case thirty = bench.read(few, "auto", HEDGE);
      double objective = bench.plan(thirty).objective();
      double seconds = Figures.medianSeconds(1, 3, () -> bench.plan(thirty));
      double highs = bench.highsSeconds(bench.read(few, "highs", HEDGE), objective, 0, 3);
      figures.compare("Warm plan, 30 scenarios", seconds, "HiGHS alone", highs, "s");

      CaseFile many = bench.reader().openConfined(text(300), "risk-averse", folder);
      Case large = bench.read(many, "auto", HEDGE);
      double longer = Figures.medianSeconds(0, 1, () -> bench.plan(large));
      double after = Figures.medianSeconds(0, 3, () -> bench.plan(thirty));
      figures.compare(
          "Warm plan, 300 scenarios",
          longer,
          "30 scenarios, before and after",
          (seconds + after) / 2,
          "s");
    }
  }

  private static String text(int scenarios) {
    Random random = new Random(1);
    Function<String, String> load =
        shape ->
            uncertain(
                shape,
                0.05,
                scenarios,
                random,
                "\"type\": \"load\", \"response\": {\"maxShare\": 0.25, \"price\": 0.42}");
    Function<String, String> renewable =
        shape -> uncertain(shape, 0.14, scenarios, random, "\"type\": \"renewable\"");
    String sites =
        String.join(
            ",",
            SITE.formatted(
                "mg1",
                String.join(
                    ",",
                    load.apply("homes 330"),
                    renewable.apply("pv 190"),
                    renewable.apply("wind 190")),
                turbine(220, 0.28, 0.034, 75, 0.32, 0.16)),
            SITE.formatted(
                "mg2",
                String.join(",", load.apply("shops 300"), renewable.apply("pv 420")),
                turbine(200, 0.3, 0.04, 70, 0.37, 0.24)),
            SITE.formatted(
                "mg3",
                String.join(",", load.apply("works 240"), renewable.apply("wind 460")),
                turbine(180, 0.35, 0.042, 80, 0.31, 0.18)));
    return """
        {"format": 1, "name": "risk-averse", "currency": "USD",
         "horizon": {"start": "2026-06-15T00:00", "zone": "Europe/Berlin", "step": "PT1H", "days": 1},
         "sites": [%s], "links": [
          {"id": "mg1-mg2", "from": "mg1", "to": "mg2", "maxKw": 200, "feePrice": 0.002},
          {"id": "mg2-mg3", "from": "mg2", "to": "mg3", "maxKw": 200, "feePrice": 0.002},
          {"id": "mg1-mg3", "from": "mg1", "to": "mg3", "maxKw": 200, "feePrice": 0.002}]}
        """
        .formatted(sites);
  }

  private static String turbine(
      int maxKw, double b, double c, int ramp, double start, double stop) {
    return """
        "maxKw": %s, "cost": {"b": %s, "c": %s}, "rampUpKwPerHour": %s, "rampDownKwPerHour": %s,
        "commitment": {"startCost": %s, "stopCost": %s, "initiallyOn": true}
        """
        .formatted(maxKw, b, c, ramp, ramp, start, stop);
  }

  /** An asset whose shape is a profile's column and its scale, with autocorrelated errors. */
  private static String uncertain(
      String shape, double deviation, int scenarios, Random random, String members) {
    double[][] samples = new double[scenarios][24];
    for (double[] day : samples) {
      double error = random.nextGaussian();
      for (int t = 0; t < day.length; t++) {
        error =
            PERSISTENCE * error + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian();
        day[t] = deviation * error;
      }
    }
    String[] words = shape.split(" ");
    return """
        {"id": "%s", %s, "powerKw": {"file": "profiles.csv", "column": "%s", "scale": %s},
         "error": {"samples": {"rows": %s, "relative": true}}}
        """
        .formatted(words[0], members, words[0], words[1], Arrays.deepToString(samples));
  }
}
