package org.gridpact.engine.explain;

import java.util.List;
import java.util.Map;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solver;
import org.gridpact.engine.Run;
import org.gridpact.engine.model.Model;
import org.gridpact.engine.solving.Optimizer;

/** Says why a solve gave no plan. */
public final class Diagnosis {
  private static final int SENTENCES_SHOWN = 8;

  /** An explanation need not be the very smallest. */
  private static final double GAP = 0.01;

  private Diagnosis() {}

  /** The exception for any outcome without values. */
  public static NoPlanException explain(
      Run run, List<Site> sites, Model.Links links, Solution.Outcome outcome) {
    run.control().throwIfCancelled();
    Choice solver = run.problem().strategy().get(Strategy.Part.SOLVER);
    if (outcome == Solution.Outcome.TIME_LIMIT) {
      return new NoPlanException(
          NoPlanException.Reason.TIME_LIMIT,
          "The time limit of "
              + Words.number(solver.settings().number(Solver.TIME_LIMIT.name(), 60))
              + " s passed before any plan was found. Raise the solver's timeLimitSeconds.");
    }
    List<String> needs =
        outcome == Solution.Outcome.UNBOUNDED
            ? List.of()
            : relax(run, sites, links, Relaxation.Order.NEEDS);
    run.control().throwIfCancelled();
    if (needs.isEmpty()) {
      return unexplained(solver, sites, outcome);
    }
    String message =
        (outcome == Solution.Outcome.INFEASIBLE
                ? "No plan keeps every limit. The least that would have to give:"
                : "No plan was found that keeps every limit. The nearest one falls short here:")
            + list(needs);
    List<String> ratings = relax(run, sites, links, Relaxation.Order.RATINGS);
    if (!ratings.isEmpty() && !ratings.equals(needs)) {
      message += "\nOr, by changing what the equipment may do:" + list(ratings);
    }
    return new NoPlanException(NoPlanException.Reason.INFEASIBLE, message);
  }

  private static NoPlanException unexplained(
      Choice solver, List<Site> sites, Solution.Outcome outcome) {
    String which = sites.size() == 1 ? "site '" + sites.get(0).id() + "'" : "the sites";
    return switch (outcome) {
      case INFEASIBLE ->
          new NoPlanException(
              NoPlanException.Reason.INFEASIBLE,
              "No plan of "
                  + which
                  + " keeps every limit, and no limit was found whose easing"
                  + " would help. Try another solver, and check the settings of vendors' assets.");
      case UNBOUNDED ->
          new NoPlanException(
              NoPlanException.Reason.FAILED,
              "The cost of " + which + " can fall without end: a model lacks a limit.");
      default ->
          new NoPlanException(
              NoPlanException.Reason.FAILED,
              "The solver '"
                  + solver.type()
                  + "' gave no answer for "
                  + which
                  + " that stood the check. Try another solver.");
    };
  }

  private static List<String> relax(
      Run run, List<Site> sites, Model.Links links, Relaxation.Order order) {
    run.control().progress("Finding what is missing", Map.of());
    Relaxation relaxation = new Relaxation(order, run.problem().horizon());
    Program program = relaxation.penalise(Model.build(run, sites, links, relaxation).program());
    try (Optimizer optimizer = run.sideOptimizer()) {
      Solution solution = optimizer.solve(program, new Goal(GAP, optimizer.goal().timeLimit()));
      return solution.hasValues()
          ? new Shortfalls(run.problem(), relaxation, solution.values()).sentences()
          : List.of();
    }
  }

  private static String list(List<String> sentences) {
    StringBuilder text = new StringBuilder();
    sentences.stream().limit(SENTENCES_SHOWN).forEach(line -> text.append("\n- ").append(line));
    if (sentences.size() > SENTENCES_SHOWN) {
      text.append("\n- And ").append(sentences.size() - SENTENCES_SHOWN).append(" more.");
    }
    return text.toString();
  }
}
