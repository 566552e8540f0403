package org.gridpact.solver.conic;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.gridpact.solver.conic.interior.InteriorPoint;
import org.gridpact.solver.conic.interior.Translation;
import org.gridpact.solver.conic.presolve.Presolve;
import org.gridpact.solver.conic.sparse.Structure;
import org.jspecify.annotations.Nullable;

/** All that is worked out from a program's limits, and serves again when only costs change. */
final class Workspace {
  private final Program limits;
  private final Presolve presolve;
  private InteriorPoint method;
  final Certificate certificate;

  Workspace(Program program, Presolve presolve, @Nullable Structure earlier, Stopwatch watch) {
    limits = program;
    this.presolve = presolve;
    method = new InteriorPoint(new Translation(program, presolve, new double[0]), earlier, watch);
    certificate = new Certificate(program, presolve);
  }

  InteriorPoint method() {
    return method;
  }

  /** Scales anew by the sizes of some values, or by the limits alone if there are none. */
  void rescale(double[] values, Stopwatch watch) {
    method =
        new InteriorPoint(new Translation(limits, presolve, values), method.structure(), watch);
  }

  /** Whether a program differs in its costs at most. */
  boolean fits(Program program) {
    Program.Rows rows = limits.rows();
    return Arrays.equals(limits.columns().lower(), program.columns().lower())
        && Arrays.equals(limits.columns().upper(), program.columns().upper())
        && Arrays.equals(rows.lower(), program.rows().lower())
        && Arrays.equals(rows.upper(), program.rows().upper())
        && Arrays.equals(rows.start(), program.rows().start())
        && Arrays.equals(rows.column(), program.rows().column())
        && Arrays.equals(rows.value(), program.rows().value())
        && Arrays.equals(limits.cones().start(), program.cones().start())
        && Arrays.equals(limits.cones().column(), program.cones().column());
  }
}
