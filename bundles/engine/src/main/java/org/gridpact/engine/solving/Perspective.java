package org.gridpact.engine.solving;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;

/**
 * Tightens the relaxation of units with quadratic costs. Half on, a unit would pay only a quarter
 * of its square; with {@code square × x²/on} it pays half, and at 0 and 1 nothing changes.
 */
final class Perspective {
  private final int[] switches;

  Perspective(Program program) {
    switches = Switches.of(program);
  }

  /** A continuous program, with a cone in place of each square whose binary is still free. */
  Program of(Program program) {
    Program.Columns columns = program.columns();
    int n = columns.count();
    int[] units =
        IntStream.range(0, n)
            .filter(j -> columns.square()[j] > 0 && switches[j] >= 0)
            .filter(j -> columns.upper()[j] > 0 && Double.isFinite(columns.upper()[j]))
            .filter(j -> columns.lower()[switches[j]] < columns.upper()[switches[j]])
            .toArray();
    if (units.length == 0) {
      return program;
    }
    // Two more columns a unit: its output as a share of its most, and that share's square.
    Program.Columns wide =
        Programs.widened(columns, 2 * units.length, Double.POSITIVE_INFINITY, false);
    RowList rows = new RowList(program.rows());
    Program.Cones cones = program.cones();
    int count = cones.count();
    int[] start = Arrays.copyOf(cones.start(), count + units.length + 1);
    int[] members = Arrays.copyOf(cones.column(), start[count] + 3 * units.length);
    for (int k = 0; k < units.length; k++) {
      int j = units[k];
      int share = n + 2 * k;
      double most = columns.upper()[j];
      rows.term(share, most).term(j, -1).between(0, 0);
      wide.cost()[share + 1] = columns.square()[j] * most * most;
      wide.square()[j] = 0;
      System.arraycopy(new int[] {share + 1, switches[j], share}, 0, members, start[count + k], 3);
      start[count + k + 1] = start[count + k] + 3;
    }
    double[] slackKw = Arrays.copyOf(cones.slackKw(), count + units.length);
    return new Program(
        wide,
        rows.rows(),
        new Program.Cones(start, members, slackKw),
        program.exclusive(),
        program.offset());
  }
}
