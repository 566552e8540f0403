package org.gridpact.solver.conic.sparse;

import java.util.Arrays;

/** Solves with a factor. Vectors are indexed by {@link Structure#position}. */
public final class Substitution {
  private final Structure structure;
  private final int[] rows;
  private final double[] entries;
  private final double[] inversePivot;

  public Substitution(Ldl ldl) {
    structure = ldl.structure;
    rows = structure.rows;
    entries = ldl.entries;
    inversePivot = ldl.inversePivot;
  }

  /** Solves in place. */
  public void solve(double[] x) {
    forwardThin(x);
    for (int s = structure.thin; s < structure.panels; s++) {
      forward(s, x);
    }
    for (int k = structure.thin; k < structure.size; k++) {
      x[k] *= inversePivot[k];
    }
    for (int s = structure.panels - 1; s >= structure.thin; s--) {
      backward(s, x);
    }
    backwardThin(x);
  }

  private void forwardThin(double[] x) {
    int[] start = structure.rowStart;
    for (int s = 0; s < structure.thin; s++) {
      double value = x[s];
      for (int p = start[s] + 1, end = start[s + 1]; p < end; p++) {
        x[rows[p]] -= entries[p] * value;
      }
    }
  }

  private void backwardThin(double[] x) {
    int[] start = structure.rowStart;
    for (int s = structure.thin - 1; s >= 0; s--) {
      double value = x[s] * inversePivot[s];
      for (int p = start[s] + 1, end = start[s + 1]; p < end; p++) {
        value -= entries[p] * x[rows[p]];
      }
      x[s] = value;
    }
  }

  /** Two columns at a time, so that the long loop runs down the rows even in a narrow panel. */
  private void forward(int panel, double[] x) {
    double[] l = entries;
    int column = structure.first[panel];
    int width = structure.width(panel);
    int top = structure.rowStart[panel];
    int end = structure.rowStart[panel + 1];
    int corner = structure.valueStart[panel];
    int j = 0;
    for (; j + 1 < width; j += 2, corner += 2 * width + 2) {
      double left = x[column + j];
      double right = x[column + j + 1] - l[corner + width] * left;
      x[column + j + 1] = right;
      for (int p = top + j + 2, at = corner + 2 * width; p < end; p++, at += width) {
        x[rows[p]] -= l[at] * left + l[at + 1] * right;
      }
    }
    if (j < width) {
      double value = x[column + j];
      for (int p = top + j + 1, at = corner + width; p < end; p++, at += width) {
        x[rows[p]] -= l[at] * value;
      }
    }
  }

  private void backward(int panel, double[] x) {
    double[] l = entries;
    int column = structure.first[panel];
    int width = structure.width(panel);
    int top = structure.rowStart[panel];
    int end = structure.rowStart[panel + 1];
    int base = structure.valueStart[panel];
    int j = width - 2;
    for (; j >= 0; j -= 2) {
      int corner = base + j * width + j;
      double left = x[column + j];
      double right = x[column + j + 1];
      for (int p = top + j + 2, at = corner + 2 * width; p < end; p++, at += width) {
        double value = x[rows[p]];
        left -= l[at] * value;
        right -= l[at + 1] * value;
      }
      x[column + j + 1] = right;
      x[column + j] = left - l[corner + width] * right;
    }
    if (j == -1) {
      double value = x[column];
      for (int p = top + 1, at = base + width; p < end; p++, at += width) {
        value -= l[at] * x[rows[p]];
      }
      x[column] = value;
    }
  }

  /**
   * The entries of the matrix's inverse between the given positions. A unit vector only reaches the
   * panels on its way to the root, so this costs far less than a solve for each.
   */
  public double[][] inverseBetween(int[] positions, Runnable checkpoint) {
    int count = positions.length;
    int[][] paths = new int[count][];
    double[][] images = new double[count][];
    double[][] inverse = new double[count][count];
    double[] x = new double[structure.size];
    for (int a = 0; a < count; a++) {
      checkpoint.run();
      int[] path = forwardUnit(positions[a], x);
      paths[a] = path;
      images[a] = new double[path.length];
      double[] weighted = new double[path.length];
      for (int k = 0; k < path.length; k++) {
        images[a][k] = x[path[k]];
        weighted[k] = x[path[k]] * inversePivot[path[k]];
        x[path[k]] = 0;
      }
      for (int b = 0; b <= a; b++) {
        int differs = Arrays.mismatch(path, paths[b]);
        double[] image = images[b];
        double sum = 0;
        for (int k = 0, shared = differs < 0 ? path.length : differs; k < shared; k++) {
          sum += weighted[k] * image[k];
        }
        inverse[a][b] = sum;
        inverse[b][a] = sum;
      }
    }
    return inverse;
  }

  /** Turns a zero vector into L⁻¹ times a unit vector; returns what that touched, root first. */
  private int[] forwardUnit(int position, double[] x) {
    x[position] = 1;
    IntList touched = new IntList();
    int panel = structure.panelOf[position];
    while (panel >= 0) {
      forward(panel, x);
      for (int k = structure.first[panel]; k < structure.first[panel + 1]; k++) {
        touched.add(k);
      }
      int next = structure.rowStart[panel] + structure.width(panel);
      panel = next < structure.rowStart[panel + 1] ? structure.panelOf[rows[next]] : -1;
    }
    int[] upwards = touched.toArray();
    int[] path = new int[upwards.length];
    Arrays.setAll(path, k -> upwards[upwards.length - 1 - k]);
    return path;
  }
}
