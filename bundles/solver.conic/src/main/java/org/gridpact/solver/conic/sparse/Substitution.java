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

  /** Four columns at a time where there are that many, since each pass must look its rows up. */
  private void forward(int panel, double[] x) {
    double[] l = entries;
    int column = structure.first[panel];
    int width = structure.width(panel);
    int top = structure.rowStart[panel];
    int height = structure.height(panel);
    int a = structure.valueStart[panel];
    int j = 0;
    for (; j + 3 < width; j += 4, a += 4 * height) {
      int b = a + height;
      int c = b + height;
      int d = c + height;
      double xa = x[column + j];
      double xb = x[column + j + 1] - l[a + j + 1] * xa;
      double xc = x[column + j + 2] - l[a + j + 2] * xa - l[b + j + 2] * xb;
      double xd = x[column + j + 3] - l[a + j + 3] * xa - l[b + j + 3] * xb - l[c + j + 3] * xc;
      x[column + j + 1] = xb;
      x[column + j + 2] = xc;
      x[column + j + 3] = xd;
      for (int i = j + 4; i < height; i++) {
        x[rows[top + i]] -= l[a + i] * xa + l[b + i] * xb + l[c + i] * xc + l[d + i] * xd;
      }
    }
    for (; j < width; j++, a += height) {
      double value = x[column + j];
      for (int i = j + 1; i < height; i++) {
        x[rows[top + i]] -= l[a + i] * value;
      }
    }
  }

  private void backward(int panel, double[] x) {
    double[] l = entries;
    int column = structure.first[panel];
    int top = structure.rowStart[panel];
    int height = structure.height(panel);
    int j = structure.width(panel) - 4;
    for (; j >= 0; j -= 4) {
      int a = structure.valueStart[panel] + j * height;
      int b = a + height;
      int c = b + height;
      int d = c + height;
      double xa = x[column + j];
      double xb = x[column + j + 1];
      double xc = x[column + j + 2];
      double xd = x[column + j + 3];
      for (int i = j + 4; i < height; i++) {
        double value = x[rows[top + i]];
        xa -= l[a + i] * value;
        xb -= l[b + i] * value;
        xc -= l[c + i] * value;
        xd -= l[d + i] * value;
      }
      xc -= l[c + j + 3] * xd;
      xb -= l[b + j + 3] * xd + l[b + j + 2] * xc;
      x[column + j] = xa - l[a + j + 3] * xd - l[a + j + 2] * xc - l[a + j + 1] * xb;
      x[column + j + 1] = xb;
      x[column + j + 2] = xc;
      x[column + j + 3] = xd;
    }
    for (j += 3; j >= 0; j--) {
      int a = structure.valueStart[panel] + j * height;
      double value = x[column + j];
      for (int i = j + 1; i < height; i++) {
        value -= l[a + i] * x[rows[top + i]];
      }
      x[column + j] = value;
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
      panel = structure.parent(panel);
    }
    int[] upwards = touched.toArray();
    int[] path = new int[upwards.length];
    Arrays.setAll(path, k -> upwards[upwards.length - 1 - k]);
    return path;
  }
}
