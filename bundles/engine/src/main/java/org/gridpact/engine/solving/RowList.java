package org.gridpact.engine.solving;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.jspecify.annotations.Nullable;

/** A program's rows, with more added at the end. */
final class RowList {
  private int[] start;
  private int[] column;
  private double[] value;
  private double[] lower;
  private double[] upper;
  private int count;
  private int entries;
  private Program.@Nullable Rows built;

  RowList(Program.Rows rows) {
    count = rows.count();
    entries = rows.start()[count];
    start = Arrays.copyOf(rows.start(), count + 17);
    lower = Arrays.copyOf(rows.lower(), count + 16);
    upper = Arrays.copyOf(rows.upper(), count + 16);
    column = Arrays.copyOf(rows.column(), entries + 16);
    value = Arrays.copyOf(rows.value(), entries + 16);
  }

  /** Adds a term to the row being written. */
  RowList term(int variable, double factor) {
    for (int k = start[count]; k < entries; k++) {
      if (column[k] == variable) {
        value[k] += factor;
        return this;
      }
    }
    if (factor != 0) {
      if (entries == column.length) {
        column = Arrays.copyOf(column, 2 * entries);
        value = Arrays.copyOf(value, 2 * entries);
      }
      column[entries] = variable;
      value[entries++] = factor;
    }
    return this;
  }

  /** Ends the row being written. */
  void atLeast(double limit) {
    between(limit, Double.POSITIVE_INFINITY);
  }

  void between(double least, double most) {
    if (count == lower.length) {
      start = Arrays.copyOf(start, 2 * count + 1);
      lower = Arrays.copyOf(lower, 2 * count);
      upper = Arrays.copyOf(upper, 2 * count);
    }
    lower[count] = least;
    upper[count] = most;
    start[++count] = entries;
    built = null;
  }

  int count() {
    return count;
  }

  Program.Rows rows() {
    if (built == null) {
      built =
          new Program.Rows(
              Arrays.copyOf(start, count + 1),
              Arrays.copyOf(column, entries),
              Arrays.copyOf(value, entries),
              Arrays.copyOf(lower, count),
              Arrays.copyOf(upper, count));
    }
    return built;
  }
}
