package org.gridpact.engine.solving;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Control;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Choice;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solver;
import org.gridpact.solver.conic.ConicSolver;
import org.gridpact.solver.highs.HighsSolver;
import org.gridpact.solver.ojalgo.OjAlgoSolver;

/** A fixed set of solvers. */
record Installed(Map<String, Solver> solvers) implements Providers {
  static final Installed ALL =
      new Installed(
          Map.of(
              "highs",
              new HighsSolver(),
              "ojalgo",
              new OjAlgoSolver(),
              "conic",
              new ConicSolver()));

  Optimizer optimizer(String type) {
    return new Optimizer(new Choice(type, Settings.of(Map.of())), this, Control.NONE);
  }

  Solution solve(String type, Program program) {
    try (Optimizer optimizer = optimizer(type)) {
      return optimizer.solve(program, optimizer.goal());
    }
  }

  /** The solver {@code auto} with only the named solvers beside it. */
  static Solver auto(String... types) {
    AutoSolver auto = new AutoSolver();
    for (String type : types) {
      auto.addSolver(ALL.solvers().get(type), Map.of(Provider.TYPE, type));
    }
    return auto;
  }

  @Override
  public List<String> types(Class<? extends Provider> point) {
    return solvers.keySet().stream().sorted().toList();
  }

  @Override
  public <P extends Provider> Optional<P> find(Class<P> point, String type) {
    return Optional.ofNullable(point.cast(solvers.get(type)));
  }

  @Override
  public <P extends Provider> P get(Class<P> point, String type, Place place) {
    return find(point, type).orElseThrow();
  }

  @Override
  public boolean stale() {
    return false;
  }
}
