package org.gridpact.engine.solving;

import java.util.Arrays;
import org.gridpact.api.program.Program;

/** Finds the variables that a binary switches off, as in {@code power + reserve ≤ maxKw × on}. */
final class Switches {
  private Switches() {}

  /** For each column, the binary that holds it at zero when that is zero; −1 if there is none. */
  static int[] of(Program program) {
    Program.Rows rows = program.rows();
    int[] switches = new int[program.columns().count()];
    Arrays.fill(switches, -1);
    for (int i = 0; i < rows.count(); i++) {
      int binary = rows.upper()[i] == 0 ? switchIn(program, i, 1) : -1;
      if (binary < 0 && rows.lower()[i] == 0) {
        binary = switchIn(program, i, -1);
      }
      for (int k = rows.start()[i]; binary >= 0 && k < rows.start()[i + 1]; k++) {
        if (rows.column()[k] != binary && rows.value()[k] != 0) {
          switches[rows.column()[k]] = binary;
        }
      }
    }
    return switches;
  }

  /** The binary in a row that, times the sign, reads: non-negative terms ≤ factor × binary. */
  private static int switchIn(Program program, int row, int sign) {
    Program.Rows rows = program.rows();
    Program.Columns columns = program.columns();
    int binary = -1;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      int j = rows.column()[k];
      if (columns.lower()[j] < 0) {
        return -1;
      }
      if (sign * rows.value()[k] < 0) {
        if (binary >= 0 || !columns.integer()[j] || columns.upper()[j] > 1) {
          return -1;
        }
        binary = j;
      }
    }
    return binary;
  }
}
