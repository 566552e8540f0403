package org.gridpact.api.program;

import java.util.Arrays;
import java.util.Collection;

/** An immutable affine function of a program's variables. A variable may occur in several terms. */
public final class Expression implements Reading {
  private static final int[] NO_VARIABLES = {};
  private static final double[] NO_FACTORS = {};

  public static final Expression ZERO = of(0);

  private final int[] variables;
  private final double[] factors;
  private final double constant;

  private Expression(int[] variables, double[] factors, double constant) {
    this.variables = variables;
    this.factors = factors;
    this.constant = constant;
  }

  public static Expression of(double constant) {
    return new Expression(NO_VARIABLES, NO_FACTORS, constant);
  }

  /** The variable in the given column of a program. */
  public static Expression column(int index) {
    return new Expression(new int[] {index}, new double[] {1}, 0);
  }

  /** Adds many expressions in time linear in their size. */
  public static Expression sum(Collection<Expression> parts) {
    int size = 0;
    for (Expression part : parts) {
      size += part.size();
    }
    int[] variables = new int[size];
    double[] factors = new double[size];
    double constant = 0;
    int at = 0;
    for (Expression part : parts) {
      System.arraycopy(part.variables, 0, variables, at, part.size());
      System.arraycopy(part.factors, 0, factors, at, part.size());
      at += part.size();
      constant += part.constant;
    }
    return new Expression(variables, factors, constant);
  }

  /** This plus {@code factor} times {@code other}. */
  public Expression plus(double factor, Expression other) {
    if (factor == 0 || other.isConstant()) {
      return plus(factor * other.constant);
    }
    int[] joined = Arrays.copyOf(variables, size() + other.size());
    double[] scaled = Arrays.copyOf(factors, joined.length);
    for (int k = 0; k < other.size(); k++) {
      joined[size() + k] = other.variables[k];
      scaled[size() + k] = factor * other.factors[k];
    }
    return new Expression(joined, scaled, constant + factor * other.constant);
  }

  public Expression plus(Expression other) {
    return plus(1, other);
  }

  public Expression plus(double value) {
    return value == 0 ? this : new Expression(variables, factors, constant + value);
  }

  public Expression minus(Expression other) {
    return plus(-1, other);
  }

  public Expression minus(double value) {
    return plus(-value);
  }

  public Expression times(double factor) {
    return factor == 1 ? this : ZERO.plus(factor, this);
  }

  public Expression negated() {
    return times(-1);
  }

  public Constraint atMost(double limit) {
    return between(Double.NEGATIVE_INFINITY, limit);
  }

  public Constraint atMost(Expression limit) {
    return minus(limit).atMost(0);
  }

  public Constraint atLeast(double limit) {
    return between(limit, Double.POSITIVE_INFINITY);
  }

  public Constraint atLeast(Expression limit) {
    return minus(limit).atLeast(0);
  }

  public Constraint equalTo(double value) {
    return between(value, value);
  }

  public Constraint equalTo(Expression value) {
    return minus(value).equalTo(0);
  }

  public Constraint between(double lower, double upper) {
    return new Constraint(this, lower, upper);
  }

  @Override
  public double valueAt(double[] values) {
    double sum = constant;
    for (int k = 0; k < variables.length; k++) {
      sum += factors[k] * values[variables[k]];
    }
    return sum;
  }

  /** The number of terms. */
  public int size() {
    return variables.length;
  }

  public boolean isConstant() {
    return variables.length == 0;
  }

  /** The column of a term's variable. */
  public int variable(int term) {
    return variables[term];
  }

  public double factor(int term) {
    return factors[term];
  }

  public double constant() {
    return constant;
  }
}
