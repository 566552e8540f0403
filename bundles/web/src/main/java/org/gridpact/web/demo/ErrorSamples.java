package org.gridpact.web.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Invented forecast errors, as shares of the forecast. They drift from hour to hour, and a few are
 * wild, as from a failing sensor: those are what a robust density estimate should ignore.
 */
final class ErrorSamples {
  private static final int DAYS = 200;
  private static final int HOURS = 24;
  private static final double HOURLY_CORRELATION = 0.7;
  private static final double WILD_SHARE = 0.05;

  private ErrorSamples() {}

  static void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("demo-load-errors.csv"), table(0.04, new Random(1)));
    Files.writeString(folder.resolve("demo-pv-errors.csv"), table(0.09, new Random(2)));
    Files.writeString(folder.resolve("demo-wind-errors.csv"), table(0.11, new Random(3)));
  }

  private static String table(double deviation, Random random) {
    StringBuilder csv =
        new StringBuilder(
            IntStream.range(0, HOURS)
                .mapToObj(hour -> "h" + hour)
                .collect(Collectors.joining(",")));
    double fresh = Math.sqrt(1 - HOURLY_CORRELATION * HOURLY_CORRELATION);
    for (int day = 0; day < DAYS; day++) {
      double drift = random.nextGaussian();
      for (int hour = 0; hour < HOURS; hour++) {
        drift = HOURLY_CORRELATION * drift + fresh * random.nextGaussian();
        double error =
            deviation * (random.nextDouble() < WILD_SHARE ? random.nextDouble(-8, 8) : drift);
        csv.append(hour == 0 ? '\n' : ',').append(Math.round(1e4 * error) / 1e4);
      }
    }
    return csv.append('\n').toString();
  }
}
