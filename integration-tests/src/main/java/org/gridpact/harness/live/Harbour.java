package org.gridpact.harness.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small case that rolls with the clock, with every kind of state that a run starts from. */
public final class Harbour {
  private static final String CASE =
      """
      {"format": 1, "name": "harbour", "currency": "EUR",
       "horizon": {"zone": "Europe/Berlin", "step": "PT15M", "periods": %d},
       "sites": [{"id": "quay", "imbalance": {"shortagePrice": 1.1, "surplusPrice": 0.5}, "assets": [
         {"id": "demand", "type": "load", "powerKw": {"daily": [60, 70, 110, 130, 120, 90]},
          "error": {"belowShare": 0.1, "aboveShare": 0.1, "samples": {"file": "errors.csv", "relative": true}}},
         {"id": "battery", "type": "battery", "capacityKwh": 200, "maxChargeKw": 50, "maxDischargeKw": 50,
          "initialSoc": 0.5, "wearPrice": 0.01},
         {"id": "engine", "type": "generator", "maxKw": 60, "cost": {"b": 0.25},
          "rampUpKwPerHour": 80, "rampDownKwPerHour": 80, "reservePrice": 0.02},
         {"id": "grid", "type": "grid", "maxImportKw": 300, "maxExportKw": 0, "peakPrice": 0.01,
          "buyPrice": {"daily": [0.1, 0.1, 0.1, 0.2, 0.3, 0.4, 0.15, 0.2, 0.35, 0.45, 0.3, 0.15]}}]}]%s}
      """;

  private Harbour() {}

  /** Writes the case and its samples; {@code more} goes in after the sites, with its comma. */
  public static Path write(Path folder, String more) throws IOException {
    return write(folder, 16, more);
  }

  /** The same with a horizon of so many quarters of an hour. */
  public static Path write(Path folder, int periods, String more) throws IOException {
    Random random = new Random(1);
    StringBuilder samples =
        new StringBuilder(
            IntStream.range(0, periods).mapToObj(t -> "t" + t).collect(Collectors.joining(",")));
    for (int row = 0; row < 40; row++) {
      samples.append(
          random
              .doubles(periods, -0.1, 0.1)
              .mapToObj(share -> String.format(Locale.ROOT, "%.4f", share))
              .collect(Collectors.joining(",", "\n", "")));
    }
    Files.writeString(folder.resolve("errors.csv"), samples);
    return Files.writeString(folder.resolve("case.json"), CASE.formatted(periods, more));
  }
}
