package org.gridpact.engine.explain;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Horizon;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Program;
import org.gridpact.engine.model.Assembler;
import org.gridpact.engine.model.Rules;

/** Rules under which limits and balances may give, at a price, and nothing else costs anything. */
final class Relaxation implements Rules {
  /** Which things give first. */
  enum Order {
    /** Wishes, then the power balance, and ratings last: it finds what is missing. */
    NEEDS,
    /** Ratings alone: it finds what equipment would mend that. */
    RATINGS
  }

  /**
   * An amount by which a limit is missed.
   *
   * @param above whether the limit is an upper one
   * @param asked the limit in its unit; 0 where it depends on other decisions
   */
  record Miss(
      Owner owner, Limit limit, int period, boolean above, double asked, Expression amount) {}

  /** Power that a bus lacks, or cannot get rid of. */
  record Gap(
      Node node,
      int period,
      boolean surplus,
      List<Expression> injections,
      Expression marginKw,
      Expression amount) {}

  private static final double WISH = 1;
  private static final double ROOT_BALANCE = 10;
  private static final double RATING = 100;
  private static final double OTHER_BALANCE = 1000;

  /** A hundredth of a per-unit voltage weighs as much as 10 kWh. */
  private static final double KWH_PER_UNIT_VOLTAGE = 1000;

  /** Amounts that exclude each other need some bound, however wide. */
  private static final double REACH = 1e5;

  private final Order order;
  private final Horizon horizon;
  private final List<Miss> misses = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private final List<Expression> penalties = new ArrayList<>();

  Relaxation(Order order, Horizon horizon) {
    this.order = order;
    this.horizon = horizon;
  }

  @Override
  public boolean priced() {
    return false;
  }

  @Override
  public Constraint limit(
      Assembler program, Owner owner, Limit limit, int period, Constraint constraint) {
    if (order == Order.RATINGS && limit.wish()) {
      return constraint;
    }
    double weight = limit.wish() || order == Order.RATINGS ? WISH : RATING;
    Expression relaxed = constraint.expression();
    for (boolean above : new boolean[] {true, false}) {
      double asked = above ? constraint.upper() : constraint.lower();
      if (Double.isFinite(asked)) {
        Expression amount = slack(program, weight, limit.unit(), period);
        misses.add(new Miss(owner, limit, period, above, asked, amount));
        relaxed = relaxed.plus(above ? -1 : 1, amount);
        if (above && constraint.expression().size() == 1) {
          program.require(constraint.expression().atMost(10 * Math.abs(asked) + REACH));
        }
      }
    }
    return relaxed.between(constraint.lower(), constraint.upper());
  }

  @Override
  public Constraint balance(
      Assembler program, Node node, int period, List<Expression> injections, Expression marginKw) {
    Expression sum = Expression.sum(injections);
    if (order == Order.NEEDS && node.served()) {
      for (boolean surplus : new boolean[] {true, false}) {
        double weight = node.root() ? ROOT_BALANCE : OTHER_BALANCE;
        Expression amount = slack(program, weight, node.unit(), period);
        gaps.add(new Gap(node, period, surplus, injections, marginKw, amount));
        sum = sum.plus(surplus ? -1 : 1, amount);
      }
    }
    return sum.equalTo(marginKw);
  }

  private Expression slack(Assembler program, double weight, Unit unit, int period) {
    double kwh =
        switch (unit) {
          case KWH, HOURS -> 1;
          case PER_UNIT -> KWH_PER_UNIT_VOLTAGE * horizon.stepHours();
          default -> horizon.stepHours();
        };
    // Earlier periods weigh a little more, so that a shortage is named when it can no longer be put
    // off.
    double lateness = 1 - 0.01 * period / horizon.periods();
    Expression amount = program.variable(0, Double.POSITIVE_INFINITY);
    penalties.add(amount.times(weight * kwh * lateness));
    return amount;
  }

  /** The relaxed model's program, with the amounts missed as its cost. */
  Program penalise(Program program) {
    double[] cost = new double[program.columns().count()];
    for (Expression penalty : penalties) {
      cost[penalty.variable(0)] = penalty.factor(0);
    }
    return program.withCosts(cost, program.columns().square());
  }

  List<Miss> misses() {
    return misses;
  }

  List<Gap> gaps() {
    return gaps;
  }
}
