package org.gridpact.hedges;

import java.util.function.UnaryOperator;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;

/**
 * One mover's move in one period and one outcome, in a program.
 *
 * @param upwardKw at least the move's upward part, wherever a price or a coupling depends on that
 */
record Move(Expression kw, Expression upwardKw) {
  /**
   * A new move within the mover's room, with as few rows as that takes.
   *
   * @param amount makes a new amount from zero up to a limit
   */
  static Move within(Mover mover, int period, UnaryOperator<Expression> amount) {
    Expression upKw = mover.upKw(period);
    Expression downKw = mover.downKw(period);
    if (mover.linear(period)) {
      // Counted from the lowest move, so that a bound does the work of one row.
      return new Move(amount.apply(upKw.plus(downKw)).minus(downKw), Expression.ZERO);
    }
    Expression up = amount.apply(upKw);
    return new Move(up.minus(amount.apply(downKw)), up);
  }

  /** A new amount from zero up to a limit, in a program. */
  static Expression amount(Expression limit, ProgramBuilder program) {
    if (limit.isConstant()) {
      return program.variable(0, Math.max(0, limit.constant()));
    }
    Expression amount = program.variable(0, Double.POSITIVE_INFINITY);
    program.require(amount.atMost(limit));
    return amount;
  }

  Expression hourlyCost(Mover mover, int period) {
    double downPrice = mover.offer().downPrice()[period];
    return kw.times(downPrice).plus(mover.offer().upPrice()[period] - downPrice, upwardKw);
  }

  /** What it uses of a coupling's room, as its term k. */
  Expression use(Flexibility.Coupling coupling, int k) {
    return kw.times(coupling.move()[k]).plus(coupling.upward()[k], upwardKw);
  }
}
