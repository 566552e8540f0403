package org.gridpact.solver.conic.sparse;

import java.util.Arrays;

/**
 * Subtracts the product L·D·Lᵀ of a panel's finished columns from later columns.
 *
 * <p>The JVM only uses vector instructions in loops over separate arrays with one index. So large
 * panels keep a copy of each column as an array of its own, which is several times as fast.
 */
final class PanelUpdate {
  private static final int LEAST_WIDTH = 3;
  private static final int LEAST_HEIGHT = 24;

  private final Structure structure;
  private final double[] entries;
  private final double[] pivot;
  private final double[] magnitude;

  /** Per column of a large panel, its copy; empty for the others. */
  private final double[][] copies;

  private final double[] leftFactors = new double[Structure.WIDEST];
  private final double[] rightFactors = new double[Structure.WIDEST];
  private final double[] leftSums;
  private final double[] rightSums;

  /** Per row of the source, its index in the target. The caller fills it. */
  final int[] landing;

  PanelUpdate(
      Structure structure,
      double[] entries,
      double[] pivot,
      double[] magnitude,
      double[][] copies) {
    this.structure = structure;
    this.entries = entries;
    this.pivot = pivot;
    this.magnitude = magnitude;
    this.copies = copies;
    int tallest = 0;
    for (int s = structure.thin; s < structure.panels; s++) {
      tallest = Math.max(tallest, structure.height(s));
    }
    leftSums = new double[tallest];
    rightSums = new double[tallest];
    landing = new int[tallest];
  }

  /** Room for the copies, which all threads of a factorisation share. */
  static double[][] newCopies(Structure structure) {
    double[][] copies = new double[structure.size - structure.thin][];
    Arrays.fill(copies, new double[0]);
    for (int s = structure.thin; s < structure.panels; s++) {
      boolean large = structure.width(s) >= LEAST_WIDTH && structure.height(s) >= LEAST_HEIGHT;
      for (int k = structure.first[s]; large && k < structure.first[s + 1]; k++) {
        copies[k - structure.thin] = new double[structure.height(s)];
      }
    }
    return copies;
  }

  /** To be told of each column that has its final values. */
  void finished(int panel, int column) {
    double[] copy = copies[structure.first[panel] + column - structure.thin];
    System.arraycopy(
        entries, structure.valueStart[panel] + column * copy.length, copy, 0, copy.length);
  }

  /**
   * Updates the target's columns that stand at the source's rows from {@code from} up to {@code
   * to}, by the source's columns from {@code first} up to {@code end}.
   */
  void apply(int source, int first, int end, int target, int from, int to) {
    int height = structure.height(source);
    int row = from;
    if (end - first >= LEAST_WIDTH && height - from >= LEAST_HEIGHT) {
      int triples = end - (end - first) % 3;
      for (; row + 1 < to; row += 2) {
        int left = prepare(source, first, end, target, row, leftFactors);
        int right = prepare(source, first, end, target, row + 1, rightFactors);
        subtractPair(source, first, triples, left, right, row);
        subtractDirectly(source, triples, end, left, row, leftFactors);
        subtractDirectly(source, triples, end, right, row + 1, rightFactors);
      }
    }
    for (; row < to; row++) {
      int top = prepare(source, first, end, target, row, leftFactors);
      subtractDirectly(source, first, end, top, row, leftFactors);
    }
  }

  /** Puts a row of L·D into {@code factors}; returns the first slot of the column it updates. */
  private int prepare(int source, int first, int end, int target, int row, double[] factors) {
    int height = structure.height(source);
    int column = structure.first[source];
    int at = structure.valueStart[source] + first * height + row;
    double size = 0;
    for (int k = first; k < end; k++, at += height) {
      factors[k] = entries[at] * pivot[column + k];
      size += Math.abs(factors[k] * entries[at]);
    }
    magnitude[structure.first[target] + landing[row]] += size;
    return structure.valueStart[target] + landing[row] * structure.height(target);
  }

  /**
   * Three source columns at a time: a longer loop body would not be vectorised, and nor would this
   * one if the method were short enough to be inlined. One entry lands above the diagonal, where
   * none is read.
   */
  private void subtractPair(int source, int first, int end, int leftTop, int rightTop, int from) {
    int height = structure.height(source);
    int copy = structure.first[source] - structure.thin;
    double[] left = leftSums;
    double[] right = rightSums;
    Arrays.fill(left, from, height, 0);
    Arrays.fill(right, from, height, 0);
    for (int k = first; k < end; k += 3) {
      double[] a = copies[copy + k];
      double[] b = copies[copy + k + 1];
      double[] c = copies[copy + k + 2];
      double leftA = leftFactors[k];
      double leftB = leftFactors[k + 1];
      double leftC = leftFactors[k + 2];
      double rightA = rightFactors[k];
      double rightB = rightFactors[k + 1];
      double rightC = rightFactors[k + 2];
      for (int i = from; i < height; i++) {
        double x = a[i];
        double y = b[i];
        double z = c[i];
        left[i] += x * leftA + y * leftB + z * leftC;
        right[i] += x * rightA + y * rightB + z * rightC;
      }
    }
    for (int i = from; i < height; i++) {
      entries[leftTop + landing[i]] -= left[i];
      entries[rightTop + landing[i]] -= right[i];
    }
  }

  private void subtractDirectly(
      int source, int first, int end, int top, int from, double[] factors) {
    double[] l = entries;
    int height = structure.height(source);
    int a = structure.valueStart[source] + first * height;
    int k = first;
    for (; k + 2 < end; k += 3, a += 3 * height) {
      int b = a + height;
      int c = b + height;
      double x = factors[k];
      double y = factors[k + 1];
      double z = factors[k + 2];
      for (int i = from; i < height; i++) {
        l[top + landing[i]] -= l[a + i] * x + l[b + i] * y + l[c + i] * z;
      }
    }
    if (k < end) {
      int b = k + 1 < end ? a + height : a;
      double x = factors[k];
      double y = k + 1 < end ? factors[k + 1] : 0;
      for (int i = from; i < height; i++) {
        l[top + landing[i]] -= l[a + i] * x + l[b + i] * y;
      }
    }
  }
}
