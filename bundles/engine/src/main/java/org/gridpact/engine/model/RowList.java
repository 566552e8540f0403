package org.gridpact.engine.model;

import java.util.Arrays;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Program;

/** The growing rows of a program. A row is first drafted, with like terms merged, then kept. */
final class RowList {
  /** Terms that cancel leave this much of the larger one at most. */
  private static final double CANCELLED = 1e-14;

  private int[] start = new int[256];
  private double[] lower = new double[256];
  private double[] upper = new double[256];
  private int[] column = new int[1024];
  private double[] value = new double[1024];
  private int[] position = new int[0];
  private int count;
  private int draftEnd;

  /** Drafts a row over a program of so many columns, and tells how many entries it has. */
  int draft(Expression expression, int columns) {
    int first = start[count];
    if (first + expression.size() > column.length) {
      column = Arrays.copyOf(column, 2 * (first + expression.size()));
      value = Arrays.copyOf(value, column.length);
    }
    if (position.length < columns) {
      position = new int[2 * columns];
    }
    int end = first;
    for (int k = 0; k < expression.size(); k++) {
      int j = expression.variable(k);
      double factor = Assembler.finite(expression.factor(k));
      int at = position[j];
      if (at >= first && at < end && column[at] == j) {
        double sum = value[at] + factor;
        value[at] = Math.abs(sum) <= CANCELLED * Math.abs(factor) ? 0 : sum;
      } else {
        position[j] = end;
        column[end] = j;
        value[end++] = factor;
      }
    }
    draftEnd = first;
    for (int at = first; at < end; at++) {
      if (value[at] != 0) {
        column[draftEnd] = column[at];
        value[draftEnd++] = value[at];
      }
    }
    return draftEnd - first;
  }

  int firstDraftColumn() {
    return column[start[count]];
  }

  double firstDraftValue() {
    return value[start[count]];
  }

  /** Keeps the draft, and gives its index. */
  int keep(double low, double high) {
    if (count + 2 > start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
      lower = Arrays.copyOf(lower, start.length);
      upper = Arrays.copyOf(upper, start.length);
    }
    lower[count] = low;
    upper[count] = high;
    start[count + 1] = draftEnd;
    return count++;
  }

  Program.Rows finish() {
    return new Program.Rows(
        Arrays.copyOf(start, count + 1),
        Arrays.copyOf(column, start[count]),
        Arrays.copyOf(value, start[count]),
        Arrays.copyOf(lower, count),
        Arrays.copyOf(upper, count));
  }
}
