package org.gridpact.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.concurrent.Callable;

/** A Markdown table of figures, printed row by row as they are measured. */
final class Figures {
  private static final MathContext DIGITS = new MathContext(4);

  private final PrintStream out;

  Figures(PrintStream out, String topic) {
    this.out = out;
    out.printf("%n## %s%n%n", topic);
    out.println("| Figure | Value | Baseline | Its value | Ratio |");
    out.println("|---|--:|---|--:|--:|");
  }

  /** Adds a figure beside its baseline, in the same unit. The ratio is figure over baseline. */
  void compare(String figure, double value, String baseline, double baselineValue, String unit) {
    out.printf(
        "| %s | %s | %s | %s | %s |%n",
        figure,
        text(value, unit),
        baseline,
        text(baselineValue, unit),
        text(value / baselineValue, ""));
  }

  /** Adds a figure that has no baseline. */
  void add(String figure, double value, String unit) {
    out.printf("| %s | %s | | | |%n", figure, text(value, unit));
  }

  /** The median wall time of some runs, in seconds, after some that are not timed. */
  static double medianSeconds(int warmUps, int runs, Callable<?> work) throws Exception {
    for (int i = 0; i < warmUps; i++) {
      work.call();
    }
    double[] seconds = new double[runs];
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      work.call();
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    return median(seconds);
  }

  static double median(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String text(double value, String unit) {
    if (!Double.isFinite(value)) {
      return "n/a";
    }
    BigDecimal rounded =
        Math.abs(value) >= 1000
            ? BigDecimal.valueOf(Math.round(value))
            : new BigDecimal(value, DIGITS);
    return (rounded.stripTrailingZeros().toPlainString() + " " + unit).strip();
  }
}
