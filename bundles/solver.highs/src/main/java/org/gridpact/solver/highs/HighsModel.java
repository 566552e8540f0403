package org.gridpact.solver.highs;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.jspecify.annotations.Nullable;

/** Keeps an instance's model equal to a program by the least change, so that its basis survives. */
final class HighsModel {
  private static final int ROW_WISE = 2;
  private static final int MINIMISE = 1;

  private final Highs highs;
  private @Nullable Program held;

  HighsModel(Highs highs) {
    this.highs = highs;
  }

  /** Makes the next load start afresh. */
  void forget() {
    held = null;
  }

  void load(Program program) {
    Program last = held;
    held = null;
    if (last != null && continues(last, program)) {
      changeColumns(last.columns(), program.columns());
      changeRows(last.rows(), program.rows());
      highs.call("changeObjectiveOffset", program.offset());
    } else {
      pass(program);
    }
    held = program;
  }

  private static boolean continues(Program last, Program next) {
    Program.Rows old = last.rows();
    Program.Rows now = next.rows();
    int m = old.count();
    if (!Arrays.equals(last.columns().integer(), next.columns().integer()) || m > now.count()) {
      return false;
    }
    int entries = old.start()[m];
    return Arrays.equals(old.start(), 0, m + 1, now.start(), 0, m + 1)
        && Arrays.equals(old.column(), 0, entries, now.column(), 0, entries)
        && Arrays.equals(old.value(), 0, entries, now.value(), 0, entries);
  }

  private void pass(Program program) {
    Program.Columns columns = program.columns();
    Program.Rows rows = program.rows();
    int[] kinds = new int[columns.count()];
    Arrays.setAll(kinds, j -> columns.integer()[j] ? 1 : 0);
    highs.call(
        "passMip",
        columns.count(),
        rows.count(),
        rows.start()[rows.count()],
        ROW_WISE,
        MINIMISE,
        program.offset(),
        columns.cost(),
        columns.lower(),
        columns.upper(),
        rows.lower(),
        rows.upper(),
        rows.start(),
        rows.column(),
        rows.value(),
        kinds);
  }

  private void changeColumns(Program.Columns old, Program.Columns now) {
    int last = now.count() - 1;
    if (!Arrays.equals(old.cost(), now.cost())) {
      highs.call("changeColsCostByRange", 0, last, now.cost());
    }
    if (!Arrays.equals(old.lower(), now.lower()) || !Arrays.equals(old.upper(), now.upper())) {
      highs.call("changeColsBoundsByRange", 0, last, now.lower(), now.upper());
    }
  }

  private void changeRows(Program.Rows old, Program.Rows now) {
    int m = old.count();
    if (!Arrays.equals(old.lower(), 0, m, now.lower(), 0, m)
        || !Arrays.equals(old.upper(), 0, m, now.upper(), 0, m)) {
      highs.call("changeRowsBoundsByRange", 0, m - 1, now.lower(), now.upper());
    }
    int end = now.count();
    if (end > m) {
      int from = now.start()[m];
      int to = now.start()[end];
      int[] start = new int[end - m];
      Arrays.setAll(start, i -> now.start()[m + i] - from);
      highs.call(
          "addRows",
          end - m,
          Arrays.copyOfRange(now.lower(), m, end),
          Arrays.copyOfRange(now.upper(), m, end),
          to - from,
          start,
          Arrays.copyOfRange(now.column(), from, to),
          Arrays.copyOfRange(now.value(), from, to));
    }
  }
}
