package org.gridpact.support.program;

/** By how much branching on each column has raised the bound so far, per unit that it moved. */
final class PseudoCosts {
  private static final double LEAST = 1e-6;

  // Two entries a column, down and up; the last two are for all columns together.
  private final double[] sum;
  private final int[] count;

  PseudoCosts(int columns) {
    sum = new double[2 * columns + 2];
    count = new int[sum.length];
  }

  void observe(int column, boolean up, double gain) {
    if (Double.isFinite(gain)) {
      for (int at : new int[] {2 * column, sum.length - 2}) {
        sum[up ? at + 1 : at] += gain;
        count[up ? at + 1 : at]++;
      }
    }
  }

  /** The product of the gains to expect from the two branches. */
  double score(int column, double fraction) {
    return Math.max(LEAST, mean(column, 0) * fraction)
        * Math.max(LEAST, mean(column, 1) * (1 - fraction));
  }

  private double mean(int column, int side) {
    int at = count[2 * column + side] > 0 ? 2 * column + side : sum.length - 2 + side;
    return count[at] == 0 ? 1 : sum[at] / count[at];
  }
}
