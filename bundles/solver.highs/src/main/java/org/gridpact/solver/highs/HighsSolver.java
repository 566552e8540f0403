package org.gridpact.solver.highs;

import java.util.Set;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.osgi.service.component.annotations.Component;

/** Linear and mixed-integer linear programs, by the native HiGHS library inside this bundle. */
@Component(service = Solver.class, property = Provider.TYPE + "=highs")
public final class HighsSolver implements Solver {
  @Override
  public Description describe() {
    return Description.of(
        "HiGHS: native simplex and branch and cut. The fastest where there are integers.",
        GAP,
        TIME_LIMIT);
  }

  @Override
  public boolean takes(Set<Program.Feature> features) {
    return Set.of(Program.Feature.INTEGERS).containsAll(features);
  }

  @Override
  public double estimateSeconds(Program program) {
    if (!HighsLibrary.mayLoad()) {
      return Double.POSITIVE_INFINITY;
    }
    double thousands = (program.columns().count() + program.rows().count()) / 1000.0;
    // Loading the library is left out, so that a process's first plan is made like all later ones.
    return program.features().contains(Program.Feature.INTEGERS)
        ? 0.02 + 0.2 * thousands + 0.005 * thousands * thousands
        : 0.0005 + 0.003 * thousands + 0.001 * thousands * thousands;
  }

  @Override
  public SolverSession open(Settings settings, Control control) {
    return new HighsSession(control);
  }
}
