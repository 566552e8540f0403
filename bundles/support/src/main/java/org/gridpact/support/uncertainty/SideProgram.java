package org.gridpact.support.uncertainty;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.SolverSession;

/** A small linear program beside the plan's own, such as an extreme of a set. */
final class SideProgram {
  private static final Goal GOAL = new Goal(0, Duration.ofMinutes(1));

  private final DoubleStream.Builder lower = DoubleStream.builder();
  private final DoubleStream.Builder upper = DoubleStream.builder();
  private final DoubleStream.Builder cost = DoubleStream.builder();
  private final List<Block.Row> rows = new ArrayList<>();
  private int columns;

  Expression variable(double least, double most, double price) {
    lower.add(least);
    upper.add(most);
    cost.add(price);
    return Expression.column(columns++);
  }

  void require(Block.Row row) {
    rows.add(row);
  }

  void require(Constraint rule) {
    double constant = rule.expression().constant();
    require(
        new Block.Row(
            Terms.of(rule.expression()), rule.lower() - constant, rule.upper() - constant));
  }

  /** May be called once. */
  Program build() {
    int[] start = new int[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      start[i + 1] = start[i] + rows.get(i).terms().size();
    }
    return new Program(
        new Program.Columns(
            lower.build().toArray(),
            upper.build().toArray(),
            cost.build().toArray(),
            new double[columns],
            new boolean[columns],
            new double[columns]),
        new Program.Rows(
            start,
            rows.stream().flatMapToInt(row -> Arrays.stream(row.terms().index())).toArray(),
            rows.stream().flatMapToDouble(row -> Arrays.stream(row.terms().value())).toArray(),
            rows.stream().mapToDouble(Block.Row::lower).toArray(),
            rows.stream().mapToDouble(Block.Row::upper).toArray()),
        Program.Cones.NONE,
        new int[0],
        0);
  }

  /** The optimal values. Anything less would understate a risk, so it ends the run. */
  static double[] solve(Program program, SolverSession solver, String sought) {
    Solution solution = solver.solve(program, GOAL);
    boolean close =
        solution.hasValues() && Solution.gap(solution.objective(), solution.bound()) < 1e-7;
    if (solution.outcome() == Solution.Outcome.OPTIMAL || close) {
      return solution.values();
    }
    NoPlanException.Reason reason =
        switch (solution.outcome()) {
          case CANCELLED -> NoPlanException.Reason.CANCELLED;
          case TIME_LIMIT -> NoPlanException.Reason.TIME_LIMIT;
          default -> NoPlanException.Reason.FAILED;
        };
    String outcome = solution.outcome().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    throw new NoPlanException(
        reason, "The solver ended as \"" + outcome + "\" while looking for " + sought + ".");
  }
}
