package org.gridpact.engine.solving;

import java.util.Arrays;
import org.gridpact.api.program.Program;

/**
 * How large each side of an exclusive pair can be while the other is zero. A grid connection is
 * often rated far above what its site can draw, and a binary on the rating would bind too loosely.
 */
final class Reach {
  private Reach() {}

  /** The columns' upper bounds, tightened for exclusive columns by each row that they are in. */
  static double[] alone(Program program) {
    Program.Rows rows = program.rows();
    double[] reach = program.columns().upper().clone();
    int[] partner = new int[reach.length];
    Arrays.fill(partner, -1);
    for (int k = 0; k < program.exclusive().length; k++) {
      partner[program.exclusive()[k]] = program.exclusive()[k ^ 1];
    }
    for (int i = 0; i < rows.count(); i++) {
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        int j = rows.column()[k];
        if (partner[j] >= 0 && rows.value()[k] != 0) {
          reach[j] = Math.min(reach[j], Math.max(0, inRow(program, i, k, partner[j])));
        }
      }
    }
    return reach;
  }

  /** The most that one entry's column can be, going by its row with the column {@code off} at 0. */
  private static double inRow(Program program, int row, int entry, int off) {
    Program.Rows rows = program.rows();
    double factor = rows.value()[entry];
    double most = (factor > 0 ? rows.upper()[row] : rows.lower()[row]) / factor;
    for (int k = rows.start()[row]; k < rows.start()[row + 1] && Double.isFinite(most); k++) {
      int j = rows.column()[k];
      double share = rows.value()[k] / factor;
      if (k != entry && j != off && share != 0) {
        most -= share * (share > 0 ? program.columns().lower()[j] : program.columns().upper()[j]);
      }
    }
    return most;
  }
}
