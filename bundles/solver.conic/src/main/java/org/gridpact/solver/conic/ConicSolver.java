package org.gridpact.solver.conic;

import java.util.Set;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.program.BarrierSession;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solver;
import org.osgi.service.component.annotations.Component;

/** A pure-Java interior-point solver for linear, convex quadratic and cone programs. */
@Component(service = Solver.class, property = Provider.TYPE + "=conic")
public final class ConicSolver implements Solver {
  @Override
  public Description describe() {
    return Description.of(
        "A pure-Java interior-point solver for linear, quadratic and cone programs.",
        GAP,
        TIME_LIMIT);
  }

  @Override
  public boolean takes(Set<Program.Feature> features) {
    return !features.contains(Program.Feature.INTEGERS);
  }

  @Override
  public double estimateSeconds(Program program) {
    // Fitted to warm solves from one site (1 ms) over a 123-bus feeder (0.1 s) to 100 sites (0.5
    // s).
    double entries = program.rows().column().length + 2.0 * program.cones().column().length;
    return 2e-4 + 1e-6 * entries * Math.pow(1 + entries / 5000, 0.25);
  }

  @Override
  public BarrierSession open(Settings settings, Control control) {
    return new ConicSession(control);
  }
}
