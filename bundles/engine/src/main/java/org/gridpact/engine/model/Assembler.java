package org.gridpact.engine.model;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.ProgramBuilder;
import org.gridpact.api.program.Solution;

/** Gathers variables, constraints and costs into a {@link Program}. */
public final class Assembler implements ProgramBuilder {
  private static final double ROUNDING = 1e-9;

  /**
   * Where a constraint went.
   *
   * @param row its row, or −1 if it became a bound or was always true
   * @param column the column that it bounds, or −1
   * @param factor that column's factor in the constraint
   */
  public record Slot(int row, int column, double factor) {
    private static final Slot NONE = new Slot(-1, -1, 0);

    /** How much the optimum rises per unit that the constraint's binding end rises. */
    public double dual(Solution solution) {
      if (row >= 0) {
        return row < solution.rowDuals().length ? solution.rowDuals()[row] : 0;
      }
      boolean known = column >= 0 && column < solution.columnDuals().length;
      return known ? solution.columnDuals()[column] / factor : 0;
    }
  }

  private final ColumnList columns = new ColumnList();
  private final RowList rows = new RowList();
  private final IntStream.Builder coneStart = IntStream.builder().add(0);
  private final IntStream.Builder coneColumns = IntStream.builder();
  private final DoubleStream.Builder coneSlack = DoubleStream.builder();
  private final IntStream.Builder exclusive = IntStream.builder();
  private int coneEntries;
  private double offset;

  @Override
  public Expression variable(double lower, double upper) {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException("A variable from " + lower + " to " + upper);
    }
    return lower == upper
        ? Expression.of(finite(lower))
        : Expression.column(columns.add(lower, upper));
  }

  @Override
  public Expression binary() {
    int j = columns.add(0, 1);
    columns.integer[j] = true;
    return Expression.column(j);
  }

  @Override
  public void require(Constraint constraint) {
    place(constraint, false);
  }

  /** Adds a constraint, as a bound where it has one variable and no row is insisted on. */
  Slot place(Constraint constraint, boolean asRow) {
    double constant = finite(constraint.expression().constant());
    double low = constraint.lower() - constant;
    double high = constraint.upper() - constant;
    if (!(low <= high)) {
      throw new IllegalArgumentException("A constraint from " + low + " to " + high);
    }
    int entries = rows.draft(constraint.expression(), columns.count());
    boolean unlimited = low == Double.NEGATIVE_INFINITY && high == Double.POSITIVE_INFINITY;
    if (unlimited || (entries == 0 && low <= ROUNDING && high >= -ROUNDING)) {
      return Slot.NONE;
    }
    if (entries == 1 && !asRow) {
      int j = rows.firstDraftColumn();
      double factor = rows.firstDraftValue();
      double from = Math.max(columns.lower[j], (factor > 0 ? low : high) / factor);
      double to = Math.min(columns.upper[j], (factor > 0 ? high : low) / factor);
      // Bounds that cross stay a row, so that the solver finds the program infeasible.
      if (from <= to) {
        columns.lower[j] = from;
        columns.upper[j] = to;
        return new Slot(-1, j, factor);
      }
    }
    return new Slot(rows.keep(low, high), -1, 0);
  }

  @Override
  public void exclude(Expression first, Expression second) {
    if (highest(first) > 0 && highest(second) > 0) {
      if (Double.isInfinite(highest(first) + highest(second))) {
        throw new IllegalArgumentException("Amounts that exclude each other need upper bounds.");
      }
      exclusive.add(columnOf(first)).add(columnOf(second));
    }
  }

  @Override
  public void cone(Expression first, Expression second, double slackKw, Expression... legs) {
    coneColumns.add(columnOf(first)).add(columnOf(second));
    for (Expression leg : legs) {
      coneColumns.add(columnOf(leg));
    }
    coneEntries += 2 + legs.length;
    coneStart.add(coneEntries);
    coneSlack.add(finite(slackKw));
  }

  @Override
  public void avoid(Expression amountKwh) {
    if (highest(amountKwh) > 0) {
      addTerms(columns.tieBreak, amountKwh);
    }
  }

  void cost(Expression money) {
    addTerms(columns.cost, money);
    offset += finite(money.constant());
  }

  void squareCost(double weight, Expression amount) {
    if (!(weight >= 0)) {
      throw new IllegalArgumentException("A square cost with the weight " + weight);
    }
    Expression single = amount.size() > 1 ? Expression.column(columnOf(amount)) : amount;
    double constant = single.constant();
    offset += finite(weight * constant * constant);
    if (!single.isConstant()) {
      double factor = single.factor(0);
      columns.square[single.variable(0)] += finite(weight * factor * factor);
      columns.cost[single.variable(0)] += 2 * weight * factor * constant;
    }
  }

  /** The most that an expression can be, going by the bounds so far. */
  double highest(Expression expression) {
    return expression.constant() + reach(expression, 1);
  }

  double lowest(Expression expression) {
    return expression.constant() - reach(expression, -1);
  }

  private double reach(Expression expression, int sign) {
    double sum = 0;
    for (int k = 0; k < expression.size(); k++) {
      double factor = sign * expression.factor(k);
      int j = expression.variable(k);
      sum += factor * (factor > 0 ? columns.upper[j] : columns.lower[j]);
    }
    return sum;
  }

  /** The column that equals an expression; a new one unless the expression is a plain variable. */
  int columnOf(Expression expression) {
    if (expression.size() == 1 && expression.factor(0) == 1 && expression.constant() == 0) {
      return expression.variable(0);
    }
    int j = columns.add(lowest(expression), highest(expression));
    require(Expression.column(j).equalTo(expression));
    return j;
  }

  Program finish() {
    return new Program(
        columns.finish(),
        rows.finish(),
        new Program.Cones(
            coneStart.build().toArray(),
            coneColumns.build().toArray(),
            coneSlack.build().toArray()),
        exclusive.build().toArray(),
        offset);
  }

  private static void addTerms(double[] target, Expression expression) {
    for (int k = 0; k < expression.size(); k++) {
      target[expression.variable(k)] += finite(expression.factor(k));
    }
  }

  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("The model holds the number " + value + ".");
    }
    return value;
  }
}
