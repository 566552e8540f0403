package org.gridpact.engine.solving;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * The solver {@code auto}. A run gives the name to its {@link Optimizer}, which picks among that
 * run's own solvers; sessions opened here pick among those installed at that moment.
 */
@Component(service = Solver.class, property = Provider.TYPE + "=" + AutoSolver.NAME)
public final class AutoSolver implements Solver {
  static final String NAME = "auto";

  private final List<Solvers.Named> installed = new CopyOnWriteArrayList<>();

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      target = "(!(" + Provider.TYPE + "=" + NAME + "))")
  void addSolver(Solver solver, Map<String, Object> properties) {
    installed.add(new Solvers.Named(String.valueOf(properties.get(TYPE)), solver));
  }

  @SuppressWarnings("ReferenceEquality") // A service is known by its identity.
  void removeSolver(Solver solver) {
    installed.removeIf(named -> named.solver() == solver);
  }

  @Override
  public Description describe() {
    return Description.of(
        "Sends each program to the installed solver that should be fastest for it.",
        GAP,
        TIME_LIMIT);
  }

  @Override
  public boolean takes(Set<Program.Feature> features) {
    return true;
  }

  @Override
  public SolverSession open(Settings settings, Control control) {
    return new Optimizer(new Solvers(List.copyOf(installed), List::of, settings, control), control);
  }
}
