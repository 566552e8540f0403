package org.gridpact.engine.agent.site;

import org.gridpact.api.program.Program;

/** Turns a program with integers and exclusive pairs into a convex part of itself. */
final class Restriction {
  private static final double NOTHING = 1e-4;

  private final Program whole;
  private final boolean[] brokenPairs;

  Restriction(Program whole) {
    this.whole = whole;
    brokenPairs = new boolean[whole.exclusive().length / 2];
  }

  /** Notes the pairs that a relaxed answer uses both ways. The others stay free to change sides. */
  void observe(double[] relaxed) {
    int[] pairs = whole.exclusive();
    for (int p = 0; p < brokenPairs.length; p++) {
      int a = pairs[2 * p];
      int b = pairs[2 * p + 1];
      double size = Math.min(whole.columns().upper()[a], whole.columns().upper()[b]);
      brokenPairs[p] |= Math.min(relaxed[a], relaxed[b]) > NOTHING * size;
    }
  }

  /** The relaxation with every integer, and the side of every broken pair, as in a valid answer. */
  Program at(double[] values) {
    double[] lower = whole.columns().lower().clone();
    double[] upper = whole.columns().upper().clone();
    for (int j = 0; j < lower.length; j++) {
      if (whole.columns().integer()[j]) {
        lower[j] = upper[j] = Math.rint(values[j]);
      }
    }
    for (int p = 0; p < brokenPairs.length; p++) {
      int a = whole.exclusive()[2 * p];
      int b = whole.exclusive()[2 * p + 1];
      if (brokenPairs[p]) {
        int idle = values[a] < values[b] ? a : b;
        upper[idle] = lower[idle];
      }
    }
    return whole.withBounds(lower, upper).relaxed();
  }
}
