package org.gridpact.engine.model;

import java.util.Arrays;
import org.gridpact.api.program.Program;

/** The growing columns of a program. */
final class ColumnList {
  double[] lower = new double[256];
  double[] upper = new double[256];
  double[] cost = new double[256];
  double[] square = new double[256];
  double[] tieBreak = new double[256];
  boolean[] integer = new boolean[256];
  private int count;

  int add(double low, double high) {
    if (count == lower.length) {
      resize(2 * count + 1);
    }
    lower[count] = low;
    upper[count] = high;
    return count++;
  }

  int count() {
    return count;
  }

  Program.Columns finish() {
    resize(count);
    return new Program.Columns(lower, upper, cost, square, integer, tieBreak);
  }

  private void resize(int size) {
    lower = Arrays.copyOf(lower, size);
    upper = Arrays.copyOf(upper, size);
    cost = Arrays.copyOf(cost, size);
    square = Arrays.copyOf(square, size);
    tieBreak = Arrays.copyOf(tieBreak, size);
    integer = Arrays.copyOf(integer, size);
  }
}
