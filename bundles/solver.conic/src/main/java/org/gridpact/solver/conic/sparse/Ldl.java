package org.gridpact.solver.conic.sparse;

import java.util.Arrays;

/**
 * The LDLᵀ factorisation of a quasi-definite matrix, in a fixed order. The sign of every pivot is
 * known beforehand, and a pivot that is lost in rounding is replaced.
 */
public final class Ldl {
  /** What a pivot is raised by, as a share of the terms that made it: about their rounding. */
  private static final double NOISE = 1e-15;

  private static final int ENTRIES_PER_CHECKPOINT = 200_000;

  final Structure structure;
  final double[] entries;
  final double[] inversePivot;
  private final double[] sign;
  private final double[] pivot;

  /** Per column, the sum of the magnitudes of what was taken from its pivot. */
  private final double[] magnitude;

  /** Per row of the panel in hand: the slot of its entry in column c is this plus c. */
  private final int[] rowOffset;

  private final double[] scaled = new double[2 * Structure.WIDEST];
  private double floor;

  /** Nodes below {@code positives} have positive pivots, and the others negative ones. */
  public Ldl(Structure structure, int positives) {
    this.structure = structure;
    int size = structure.size;
    entries = new double[structure.entries()];
    sign = new double[size];
    pivot = new double[size];
    inversePivot = new double[size];
    magnitude = new double[size];
    rowOffset = new int[size];
    for (int node = 0; node < size; node++) {
      sign[structure.position[node]] = node < positives ? 1 : -1;
    }
  }

  /**
   * The storage, by {@link Structure#slot}: the matrix before {@link #factor}, its factor after.
   */
  public double[] entries() {
    return entries;
  }

  /** Factors in place. In exact arithmetic no pivot would be smaller than {@code smallest}. */
  public void factor(double smallest, Runnable checkpoint) {
    Structure st = structure;
    floor = smallest;
    Arrays.fill(magnitude, 0);
    factorThinColumns();
    int checked = 0;
    for (int t = st.thin; t < st.panels; t++) {
      if (st.valueStart[t] - checked > ENTRIES_PER_CHECKPOINT) {
        checked = st.valueStart[t];
        checkpoint.run();
      }
      gatherUpdates(t);
      factorPanel(t);
    }
  }

  private double acceptPivot(int column, double value) {
    double raised = value * sign[column] + NOISE * magnitude[column];
    double accepted =
        sign[column]
            * (raised > floor ? raised : Math.max(-raised, floor) + 8 * NOISE * magnitude[column]);
    pivot[column] = accepted;
    inversePivot[column] = 1 / accepted;
    return inversePivot[column];
  }

  private void factorThinColumns() {
    int[] rows = structure.rows;
    int[] start = structure.rowStart;
    int[] targets = structure.thinTargets;
    double[] l = entries;
    int next = 0;
    for (int s = 0; s < structure.thin; s++) {
      int end = start[s + 1];
      double inverse = acceptPivot(s, l[start[s]]);
      for (int j = start[s] + 1; j < end; j++) {
        double factor = l[j] * inverse;
        magnitude[rows[j]] += Math.abs(factor * l[j]);
        for (int i = j; i < end; i++) {
          l[targets[next++]] -= factor * l[i];
        }
        l[j] = factor;
      }
    }
  }

  private void gatherUpdates(int target) {
    Structure st = structure;
    if (st.updateStart[target] == st.updateStart[target + 1]) {
      return;
    }
    int width = st.width(target);
    int offset = st.valueStart[target] - st.first[target];
    for (int p = st.rowStart[target]; p < st.rowStart[target + 1]; p++, offset += width) {
      rowOffset[st.rows[p]] = offset;
    }
    for (int u = st.updateStart[target]; u < st.updateStart[target + 1]; u++) {
      update(st.updateSource[u], st.updateRow[u], st.first[target + 1]);
    }
  }

  /** Subtracts a source panel's part from the columns from its row {@code from} up to a limit. */
  private void update(int source, int from, int columnLimit) {
    int[] rows = structure.rows;
    int end = structure.rowStart[source + 1];
    int width = structure.width(source);
    int column = structure.first[source];
    int base = structure.valueStart[source] + (from - structure.rowStart[source]) * width;
    int j = from;
    for (; j + 1 < end && rows[j + 1] < columnLimit; j += 2, base += 2 * width) {
      magnitude[rows[j]] += scaleRow(base, column, width, 0);
      magnitude[rows[j + 1]] += scaleRow(base + width, column, width, Structure.WIDEST);
      updateTwoColumns(j, end, base, width);
    }
    if (j < end && rows[j] < columnLimit) {
      magnitude[rows[j]] += scaleRow(base, column, width, 0);
      updateColumn(j, end, base, width);
    }
  }

  /** Puts a row of L·D into {@code scaled}; returns the magnitude that it takes from its pivot. */
  private double scaleRow(int base, int column, int width, int to) {
    double size = 0;
    for (int k = 0; k < width; k++) {
      double value = entries[base + k] * pivot[column + k];
      scaled[to + k] = value;
      size += Math.abs(value * entries[base + k]);
    }
    return size;
  }

  /** Four rows by two columns at a time. One entry lands above the diagonal, where none is read. */
  private void updateTwoColumns(int from, int end, int base, int width) {
    int[] rows = structure.rows;
    double[] l = entries;
    double[] b = scaled;
    int left = rows[from];
    int right = rows[from + 1];
    int i = from;
    int at = base;
    for (; i + 3 < end; i += 4, at += 4 * width) {
      double left0 = 0;
      double left1 = 0;
      double left2 = 0;
      double left3 = 0;
      double right0 = 0;
      double right1 = 0;
      double right2 = 0;
      double right3 = 0;
      for (int k = 0; k < width; k++) {
        double p = b[k];
        double q = b[Structure.WIDEST + k];
        double a0 = l[at + k];
        double a1 = l[at + width + k];
        double a2 = l[at + 2 * width + k];
        double a3 = l[at + 3 * width + k];
        left0 += a0 * p;
        right0 += a0 * q;
        left1 += a1 * p;
        right1 += a1 * q;
        left2 += a2 * p;
        right2 += a2 * q;
        left3 += a3 * p;
        right3 += a3 * q;
      }
      subtract(rows[i], left, left0, right, right0);
      subtract(rows[i + 1], left, left1, right, right1);
      subtract(rows[i + 2], left, left2, right, right2);
      subtract(rows[i + 3], left, left3, right, right3);
    }
    for (; i < end; i++, at += width) {
      double leftSum = 0;
      double rightSum = 0;
      for (int k = 0; k < width; k++) {
        leftSum += l[at + k] * b[k];
        rightSum += l[at + k] * b[Structure.WIDEST + k];
      }
      subtract(rows[i], left, leftSum, right, rightSum);
    }
  }

  private void subtract(int row, int left, double leftSum, int right, double rightSum) {
    entries[rowOffset[row] + left] -= leftSum;
    entries[rowOffset[row] + right] -= rightSum;
  }

  private void updateColumn(int from, int end, int base, int width) {
    int[] rows = structure.rows;
    double[] l = entries;
    int column = rows[from];
    for (int i = from, at = base; i < end; i++, at += width) {
      double sum = 0;
      for (int k = 0; k < width; k++) {
        sum += l[at + k] * scaled[k];
      }
      l[rowOffset[rows[i]] + column] -= sum;
    }
  }

  private void factorPanel(int panel) {
    double[] l = entries;
    int width = structure.width(panel);
    int column = structure.first[panel];
    int base = structure.valueStart[panel];
    int end = structure.valueStart[panel + 1];
    for (int j = 0; j < width; j++) {
      int row = base + j * width;
      magnitude[column + j] += scaleRow(row, column, j, 0);
      double inverse = acceptPivot(column + j, remainder(row, j));
      int at = row + width;
      for (; at + 3 * width < end; at += 4 * width) {
        double sum0 = l[at + j];
        double sum1 = l[at + width + j];
        double sum2 = l[at + 2 * width + j];
        double sum3 = l[at + 3 * width + j];
        for (int k = 0; k < j; k++) {
          sum0 -= l[at + k] * scaled[k];
          sum1 -= l[at + width + k] * scaled[k];
          sum2 -= l[at + 2 * width + k] * scaled[k];
          sum3 -= l[at + 3 * width + k] * scaled[k];
        }
        l[at + j] = sum0 * inverse;
        l[at + width + j] = sum1 * inverse;
        l[at + 2 * width + j] = sum2 * inverse;
        l[at + 3 * width + j] = sum3 * inverse;
      }
      for (; at < end; at += width) {
        l[at + j] = remainder(at, j) * inverse;
      }
    }
  }

  /** A row's entry in a panel's column, less what the panel's earlier columns take from it. */
  private double remainder(int row, int column) {
    double sum = entries[row + column];
    for (int k = 0; k < column; k++) {
      sum -= entries[row + k] * scaled[k];
    }
    return sum;
  }
}
