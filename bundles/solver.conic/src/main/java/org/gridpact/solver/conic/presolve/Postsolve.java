package org.gridpact.solver.conic.presolve;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.program.Program;

/** The rows that presolve turned into other limits, kept so that they get their duals back. */
public final class Postsolve {
  private sealed interface Step {}

  /** A row with one free column became that column's bounds. */
  private record Singleton(int row, int column, double factor, boolean lower, boolean upper)
      implements Step {}

  /** A row could only be met with all its free entries at a bound. */
  private record Forcing(int row, int[] entries, boolean atUpper) implements Step {}

  /** A row was {@code ratio} times the kept one, and tightened its limits. */
  private record Duplicate(int row, int kept, double ratio, boolean lower, boolean upper)
      implements Step {}

  private final Program.Rows rows;
  private final List<Step> steps = new ArrayList<>();

  Postsolve(Program.Rows rows) {
    this.rows = rows;
  }

  void singleton(int row, int column, double factor, boolean lower, boolean upper) {
    if (lower || upper) {
      steps.add(new Singleton(row, column, factor, lower, upper));
    }
  }

  void forcing(int row, int[] entries, boolean atUpper) {
    steps.add(new Forcing(row, entries, atUpper));
  }

  void duplicate(int row, int kept, double ratio, boolean lower, boolean upper) {
    if (lower || upper) {
      steps.add(new Duplicate(row, kept, ratio, lower, upper));
    }
  }

  /**
   * Completes the duals of the kept rows to duals of all rows.
   *
   * @param reduced the cost gradient less the cones' part; it is used up
   */
  public void restore(double[] rowDuals, double[] reduced) {
    for (int i = 0; i < rowDuals.length; i++) {
      charge(i, rowDuals[i], reduced);
    }
    for (int k = steps.size() - 1; k >= 0; k--) {
      Step step = steps.get(k);
      if (step instanceof Singleton s) {
        if (reduced[s.column()] > 0 ? s.lower() : s.upper()) {
          raise(s.row(), reduced[s.column()] / s.factor(), rowDuals, reduced);
        }
      } else if (step instanceof Forcing f) {
        double dual = 0;
        for (int p : f.entries()) {
          double needed = reduced[rows.column()[p]] / rows.value()[p];
          dual = f.atUpper() ? Math.min(dual, needed) : Math.max(dual, needed);
        }
        raise(f.row(), dual, rowDuals, reduced);
      } else if (step instanceof Duplicate d) {
        double dual = rowDuals[d.kept()];
        if (dual > 0 ? d.lower() : d.upper()) {
          raise(d.kept(), -dual, rowDuals, reduced);
          raise(d.row(), dual / d.ratio(), rowDuals, reduced);
        }
      }
    }
  }

  private void raise(int row, double amount, double[] rowDuals, double[] reduced) {
    rowDuals[row] += amount;
    charge(row, amount, reduced);
  }

  private void charge(int row, double dual, double[] reduced) {
    if (dual != 0) {
      for (int p = rows.start()[row]; p < rows.start()[row + 1]; p++) {
        reduced[rows.column()[p]] -= dual * rows.value()[p];
      }
    }
  }
}
