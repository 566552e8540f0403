package org.gridpact.solver.conic;

import org.gridpact.api.program.Program;

/** Refuses programs that the method would answer wrongly. */
final class Admission {
  private Admission() {}

  static void check(Program program) {
    Program.Columns columns = program.columns();
    for (int j = 0; j < columns.count(); j++) {
      boolean settled = columns.lower()[j] == columns.upper()[j] && columns.lower()[j] % 1 == 0;
      if (columns.integer()[j] && !settled) {
        throw refusal("Column", j, "is an integer", "Relax or fix it first");
      }
      if (!Double.isFinite(columns.cost()[j] + columns.square()[j]) || columns.square()[j] < 0) {
        String costs = "costs " + columns.cost()[j] + "·x + " + columns.square()[j] + "·x²";
        throw refusal("Column", j, costs, "Give finite costs, and a square of 0 or more");
      }
      if (Double.isNaN(columns.lower()[j]) || Double.isNaN(columns.upper()[j])) {
        throw refusal("Column", j, "has the bound NaN", "Give a number or an infinity");
      }
    }
    Program.Rows rows = program.rows();
    for (int i = 0; i < rows.count(); i++) {
      if (Double.isNaN(rows.lower()[i]) || Double.isNaN(rows.upper()[i])) {
        throw refusal("Row", i, "has the limit NaN", "Give a number or an infinity");
      }
      for (int p = rows.start()[i]; p < rows.start()[i + 1]; p++) {
        if (!Double.isFinite(rows.value()[p])) {
          throw refusal("Row", i, "has the factor " + rows.value()[p], "Give a finite number");
        }
      }
    }
  }

  private static IllegalArgumentException refusal(
      String kind, int index, String problem, String mend) {
    return new IllegalArgumentException(
        kind + " " + index + " " + problem + ", which conic does not take. " + mend + ".");
  }
}
