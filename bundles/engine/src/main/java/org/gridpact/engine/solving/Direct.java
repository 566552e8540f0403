package org.gridpact.engine.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.program.BarrierSession;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.api.program.SolverSession;
import org.gridpact.support.program.Feasibility;
import org.jspecify.annotations.Nullable;

/**
 * Hands programs to the solvers that take them as they are, and believes no answer unchecked. It
 * keeps one session a solver, so each series of like programs has its own {@code Direct}.
 */
final class Direct implements AutoCloseable {
  /** A bound may pass its own answer's cost by this share before it counts as false. */
  private static final double BOUND_ERROR = 1e-5;

  private final Solvers solvers;
  private final Map<String, SolverSession> sessions = new HashMap<>();
  private Solvers.@Nullable Named last;
  private Program.@Nullable Rows lastRows;

  Direct(Solvers solvers) {
    this.solvers = solvers;
  }

  boolean takes(Program program) {
    return !solvers.ranked(program).isEmpty();
  }

  /** The fastest solver's answer, or the next one's if that fails. */
  Solution solve(Program program, Budget budget, double[] hint) {
    List<Solvers.Named> ranked = new ArrayList<>(solvers.ranked(program));
    // A solver that has these rows warm beats one that is a little faster from cold.
    if (last != null && program.rows().equals(lastRows) && ranked.remove(last)) {
      ranked.add(0, last);
    }
    for (int k = 0; k < ranked.size(); k++) {
      if (budget.spent()) {
        return budget.deadline().stopped();
      }
      Solvers.Named named = ranked.get(k);
      Solution answer;
      try {
        answer = checked(program, session(named).solve(program, budget.goal(hint)));
      } catch (NoPlanException e) {
        if (e.reason() != NoPlanException.Reason.FAILED || k == ranked.size() - 1) {
          throw e;
        }
        solvers.warn(e.getMessage() + " The solver " + ranked.get(k + 1).type() + " stands in.");
        continue;
      }
      if (answer.outcome() != Outcome.FAILED) {
        solvers.record(named);
        prefer(named, program);
        return answer;
      }
    }
    return Answers.FAILED;
  }

  Solution solve(Program program, Budget budget) {
    return solve(program, budget, new double[0]);
  }

  /** The session of the first solver for this program that can stop on its central path. */
  Optional<BarrierSession> barrier(Program program) {
    for (Solvers.Named named : solvers.ranked(program)) {
      if (!named.solver().takes(Set.of(Program.Feature.QUADRATIC))) {
        continue;
      }
      if (session(named) instanceof BarrierSession session) {
        solvers.record(named);
        return Optional.of(session);
      }
    }
    return Optional.empty();
  }

  /** Sends programs with these rows to the given solver first. */
  void prefer(Solvers.Named solver, Program program) {
    last = solver;
    lastRows = program.rows();
  }

  boolean isInterior(Program program) {
    List<Solvers.Named> ranked = solvers.ranked(program);
    return !ranked.isEmpty() && session(ranked.get(0)) instanceof BarrierSession;
  }

  private SolverSession session(Solvers.Named named) {
    return sessions.computeIfAbsent(named.type(), type -> solvers.open(named));
  }

  private static Solution checked(Program program, Solution answer) {
    if (!answer.hasValues()) {
      return Solution.none(answer.outcome());
    }
    if (answer.values().length != program.columns().count()) {
      return Answers.FAILED;
    }
    double[] values = Feasibility.clipped(program, answer.values());
    Solution clipped = Answers.withValues(answer, program, values);
    double highest = clipped.objective() + BOUND_ERROR * Budget.scale(clipped.objective());
    return Feasibility.holds(program, values) && answer.bound() <= highest
        ? clipped
        : Answers.FAILED;
  }

  @Override
  public void close() {
    sessions.values().forEach(SolverSession::close);
    sessions.clear();
  }
}
