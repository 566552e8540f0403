package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;
import org.gridpact.support.uncertainty.Terms;

/**
 * Adds scenarios to a program so that they touch few day-ahead columns. A sum of day-ahead
 * decisions that comes back in every scenario, such as the room of a ramp, gets one column of its
 * own. The work of a factorisation grows with the square of the columns that the scenarios share.
 */
final class SecondStage {
  private final ProgramBuilder program;
  private final Map<List<Double>, Expression> sums = new HashMap<>();
  private int firstOwnColumn = Integer.MAX_VALUE;

  SecondStage(ProgramBuilder program) {
    this.program = program;
  }

  /** A new amount of one scenario, from zero up to a limit. */
  Expression amount(Expression limit) {
    double most = limit.isConstant() ? Math.max(0, limit.constant()) : Double.POSITIVE_INFINITY;
    Expression amount = program.variable(0, most);
    if (!amount.isConstant()) {
      firstOwnColumn = Math.min(firstOwnColumn, amount.variable(0));
    }
    if (!limit.isConstant()) {
      require(amount.atMost(limit));
    }
    return amount;
  }

  Expression amount() {
    return amount(Expression.of(Double.POSITIVE_INFINITY));
  }

  void require(Constraint rule) {
    Terms terms = Terms.of(rule.expression());
    List<Expression> own = new ArrayList<>();
    List<Expression> ahead = new ArrayList<>();
    List<Double> key = new ArrayList<>();
    for (int k = 0; k < terms.size(); k++) {
      boolean shared = terms.index()[k] < firstOwnColumn;
      (shared ? ahead : own).add(Expression.column(terms.index()[k]).times(terms.value()[k]));
      if (shared) {
        key.add((double) terms.index()[k]);
        key.add(terms.value()[k]);
      }
    }
    own.add(
        ahead.size() < 2 ? Expression.sum(ahead) : sums.computeIfAbsent(key, k -> column(ahead)));
    program.require(
        Expression.sum(own).plus(rule.expression().constant()).between(rule.lower(), rule.upper()));
  }

  private Expression column(List<Expression> parts) {
    Expression column = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    program.require(column.equalTo(Expression.sum(parts)));
    return column;
  }
}
