package org.gridpact.solver.conic.presolve;

import java.util.Arrays;
import org.gridpact.api.program.Program;

/** Finds rows that are multiples of each other over the columns that are not fixed. */
final class DuplicateRows {
  /** Told of each row that is {@code ratio} times an earlier one. */
  interface Listener {
    void found(int row, int earlier, double ratio);
  }

  private DuplicateRows() {}

  static void find(Program.Rows rows, Presolve presolve, Listener listener) {
    int[] table = new int[4 * Integer.highestOneBit(rows.count() + 1)];
    long[] hashes = new long[rows.count()];
    int[] lead = new int[rows.count()];
    for (int i = 0; i < rows.count(); i++) {
      lead[i] = presolve.keepsRow(i) ? lead(rows, presolve, i) : -1;
      if (lead[i] < 0) {
        continue;
      }
      hashes[i] = hash(rows, presolve, i, rows.value()[lead[i]]);
      int at = (int) (hashes[i] >>> 32) & (table.length - 1);
      while (table[at] != 0 && hashes[table[at] - 1] != hashes[i]) {
        at = (at + 1) & (table.length - 1);
      }
      if (table[at] == 0) {
        table[at] = i + 1;
      } else {
        int earlier = table[at] - 1;
        double ratio = rows.value()[lead[i]] / rows.value()[lead[earlier]];
        if (isMultiple(rows, presolve, i, earlier, ratio)) {
          listener.found(i, earlier, ratio);
        }
      }
    }
  }

  /** The free entry of the lowest column; −1 if there is none. */
  private static int lead(Program.Rows rows, Presolve presolve, int row) {
    int lead = -1;
    for (int p = rows.start()[row]; p < rows.start()[row + 1]; p++) {
      if (presolve.isFree(p) && (lead < 0 || rows.column()[p] < rows.column()[lead])) {
        lead = p;
      }
    }
    return lead;
  }

  /** The same for any order of the entries, and for all but their last digits. */
  private static long hash(Program.Rows rows, Presolve presolve, int row, double unit) {
    long sum = 0;
    for (int p = rows.start()[row]; p < rows.start()[row + 1]; p++) {
      if (presolve.isFree(p)) {
        long bits = Float.floatToRawIntBits((float) (rows.value()[p] / unit));
        long mixed = ((bits << 32) + rows.column()[p]) * 0x9E3779B97F4A7C15L;
        sum += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
      }
    }
    return sum;
  }

  private static boolean isMultiple(
      Program.Rows rows, Presolve presolve, int row, int earlier, double ratio) {
    long[] own = sorted(rows, presolve, row);
    long[] other = sorted(rows, presolve, earlier);
    boolean same = own.length == other.length;
    for (int k = 0; same && k < own.length; k++) {
      double value = rows.value()[(int) own[k]];
      same =
          own[k] >> 32 == other[k] >> 32
              && Math.abs(value - ratio * rows.value()[(int) other[k]]) <= 1e-15 * Math.abs(value);
    }
    return same;
  }

  /** The free entries by column: the column in the high half, the entry's index in the low one. */
  private static long[] sorted(Program.Rows rows, Presolve presolve, int row) {
    long[] entries = new long[rows.start()[row + 1] - rows.start()[row]];
    int count = 0;
    for (int p = rows.start()[row]; p < rows.start()[row + 1]; p++) {
      if (presolve.isFree(p)) {
        entries[count++] = ((long) rows.column()[p] << 32) + p;
      }
    }
    Arrays.sort(entries, 0, count);
    return Arrays.copyOf(entries, count);
  }
}
