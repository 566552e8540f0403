package org.gridpact.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridpact.harness.ShippedCommand;

/** Scores {@code gridpact forecast} on the last quarter of six series, in a heap of 256 MB. */
final class ForecastBenchmark implements Benchmark {
  private static final int HOURS = 24;

  @Override
  public void run(Figures figures) throws IOException {
    Path data = PublicData.folder().orElse(null);
    if (data == null) {
      return;
    }
    Path folder = Files.createTempDirectory("gridpact-forecast");
    Path out = folder.resolve("forecast.csv");
    for (String name : List.of("climate1", "homes2022")) {
      Path file = data.resolve("citylearn").resolve(name + ".csv");
      List<String> times = PublicData.column(file, "time");
      int first = times.size() / HOURS * 3 / 4 * HOURS;
      String from = times.get(first).substring(0, "2000-01-01".length());
      for (String column : List.of("load_1", "load_9", "pv_1")) {
        // No retraining is due, so the model has learnt from the first three quarters alone.
        for (String forecaster : List.of("lightgbm:retrainDays=365", "baseline")) {
          ProcessBuilder command =
              ShippedCommand.builder(
                  folder, "forecast", file, "--column", column, "--from", from, "--out", out);
          command.command().addAll(List.of("--forecaster", forecaster));
          command.environment().put("GRIDPACT_JAVA_OPTS", "-Xmx256m");
          ShippedCommand.Result result = ShippedCommand.run(command);
          if (result.exitCode() != 0) {
            throw new IllegalStateException(result.err());
          }
          String label = name + " " + column + ", " + forecaster.split(":", -1)[0];
          score(figures, label, PublicData.numbers(file, column), first, out);
        }
      }
    }
    for (Path made : List.of(out, Path.of(out + ".html"), folder)) {
      Files.delete(made);
    }
  }

  private static void score(Figures figures, String label, double[] actual, int first, Path out)
      throws IOException {
    double[] low = PublicData.numbers(out, "low");
    double[] median = PublicData.numbers(out, "median");
    double[] high = PublicData.numbers(out, "high");
    double total = 0;
    double error = 0;
    double yesterday = 0;
    double lastWeek = 0;
    double positive = 0;
    double inside = 0;
    for (int i = first; i < actual.length; i++) {
      total += actual[i];
      error += Math.abs(actual[i] - median[i - first]);
      yesterday += Math.abs(actual[i] - actual[i - HOURS]);
      lastWeek += Math.abs(actual[i] - actual[i - 7 * HOURS]);
      if (actual[i] > 0) {
        positive++;
        inside += actual[i] >= low[i - first] && actual[i] <= high[i - first] ? 1 : 0;
      }
    }
    figures.compare(
        label + ": MAE over the mean",
        error / total,
        "the better of yesterday and last week",
        Math.min(yesterday, lastWeek) / total,
        "");
    figures.add(label + ": coverage", 100 * inside / positive, "%");
  }
}
