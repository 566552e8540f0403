package org.gridpact.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.ProgramBuilder;
import org.gridpact.api.program.Solution;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Solves the small linear programs of contract tests. */
class LinearBench implements ProgramBuilder {
  /** Stands in for the upper bound of amounts that exclude each other. */
  private static final double LARGEST_KW = 1e4;

  private final ExpressionsBasedModel program = new ExpressionsBasedModel();

  /** The values at the least of an objective. May be called once. */
  double[] minimise(Expression objective) {
    if (program.getVariables().isEmpty()) {
      return new double[0];
    }
    row(objective).weight(1);
    Optimisation.Result result = program.minimise();
    if (!result.getState().isFeasible()) {
      throw new AssertionError("The program has no answer: " + result.getState());
    }
    return result.toRawCopy1D();
  }

  private org.ojalgo.optimisation.Expression row(Expression terms) {
    org.ojalgo.optimisation.Expression row = program.addExpression();
    for (int k = 0; k < terms.size(); k++) {
      row.add(terms.variable(k), terms.factor(k));
    }
    return row;
  }

  private Expression add(Consumer<Variable> shape) {
    shape.accept(program.addVariable());
    return Expression.column(program.getVariables().size() - 1);
  }

  @Override
  public Expression variable(double lower, double upper) {
    return lower == upper ? Expression.of(lower) : column(lower, upper);
  }

  /** The next column, even if it is fixed. */
  Expression column(double lower, double upper) {
    return add(variable -> variable.lower(bound(lower)).upper(bound(upper)));
  }

  /** Solves a linear program. It gives no duals. */
  static Solution solve(Program program) {
    LinearBench bench = new LinearBench();
    Program.Columns columns = program.columns();
    List<Expression> cost = new ArrayList<>();
    for (int j = 0; j < columns.count(); j++) {
      cost.add(bench.column(columns.lower()[j], columns.upper()[j]).times(columns.cost()[j]));
    }
    Program.Rows rows = program.rows();
    for (int i = 0; i < rows.count(); i++) {
      List<Expression> terms =
          IntStream.range(rows.start()[i], rows.start()[i + 1])
              .mapToObj(k -> Expression.column(rows.column()[k]).times(rows.value()[k]))
              .toList();
      bench.require(Expression.sum(terms).between(rows.lower()[i], rows.upper()[i]));
    }
    double[] values = bench.minimise(Expression.sum(cost));
    double objective = program.objectiveAt(values);
    double[] none = {};
    return new Solution(Solution.Outcome.OPTIMAL, values, objective, objective, none, none, 0);
  }

  private static @Nullable BigDecimal bound(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value) : null;
  }

  @Override
  public Expression binary() {
    return add(Variable::binary);
  }

  @Override
  public void require(Constraint constraint) {
    double constant = constraint.expression().constant();
    if (!constraint.expression().isConstant()) {
      row(constraint.expression())
          .lower(bound(constraint.lower() - constant))
          .upper(bound(constraint.upper() - constant));
    }
  }

  @Override
  public void exclude(Expression first, Expression second) {
    Expression firstAllowed = binary();
    require(first.atMost(firstAllowed.times(LARGEST_KW)));
    require(second.plus(LARGEST_KW, firstAllowed).atMost(LARGEST_KW));
  }

  @Override
  public void cone(Expression first, Expression second, double slackKw, Expression... legs) {
    org.junit.jupiter.api.Assumptions.abort("Test a model with cones in a container.");
  }

  @Override
  public void avoid(Expression amountKwh) {}
}
