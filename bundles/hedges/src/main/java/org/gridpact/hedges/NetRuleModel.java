package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;

/**
 * One site's rules on the net error, in a program. An affine rule is its two values at the ends of
 * the period's net error, so a limit within one period needs no duality.
 *
 * <p>Where all couplings of a period are separable, they see only the range of each move. Merit
 * order within those ranges is then cheapest at both ends, and never moves anything up as the net
 * error rises. Such a period is <em>ordered</em>: its rules are written as falling ones, at no
 * loss, and each limit needs a row at one end only.
 */
final class NetRuleModel {
  /** A rule's moves at the lowest and at the highest net error. */
  private record Swing(Move low, Move high) {}

  private final ProgramBuilder program;
  private final NetRange range;
  private final Counterpart counterpart;
  private final List<Mover> movers;
  private final boolean[] ordered;
  private final boolean[][] loose;
  private final Swing[][] swings;

  NetRuleModel(ProgramBuilder program, NetRange range, List<Mover> assets, Imbalance prices) {
    this.program = program;
    this.range = range;
    counterpart = new Counterpart(range.region(), program);
    movers = Stream.concat(assets.stream(), Stream.of(Mover.of(prices))).toList();
    ordered = new boolean[range.lowKw().length];
    loose = new boolean[movers.size()][ordered.length];
    swings = new Swing[movers.size()][ordered.length];
  }

  /** Adds the rules, and gives their worst cost if every period were an hour long. */
  Expression build() {
    Arrays.fill(ordered, true);
    for (int m = 0; m < movers.size(); m++) {
      Arrays.fill(loose[m], true);
      for (Flexibility.Coupling coupling : movers.get(m).offer().couplings()) {
        List<Integer> periods = periods(coupling, varying(movers.get(m), coupling));
        if (!range.separable(periods)) {
          for (int t : periods) {
            ordered[t] = false;
            loose[m][t] = false;
          }
        }
      }
    }
    List<Expression[]> costs = new ArrayList<>();
    for (int t = 0; t < ordered.length; t++) {
      costs.add(balance(t));
    }
    for (int m = 0; m < movers.size(); m++) {
      for (Flexibility.Coupling coupling : movers.get(m).offer().couplings()) {
        couple(movers.get(m), swings[m], coupling);
      }
    }
    return worst(IntStream.range(0, ordered.length).boxed().toList(), costs);
  }

  /** Per period, whether all of a mover's own couplings are separable there. */
  boolean[] loose(int mover) {
    return loose[mover];
  }

  /** The move of a mover, by its place in the list given, at the low or high end. */
  Expression moveKw(int mover, int period, boolean high) {
    return (high ? swings[mover][period].high() : swings[mover][period].low()).kw();
  }

  /** Adds a period's moves and balances them. Gives their cost at the two ends. */
  private Expression[] balance(int t) {
    Expression atLow = Expression.ZERO;
    Expression atHigh = Expression.ZERO;
    Expression[] cost = {Expression.ZERO, Expression.ZERO};
    for (int m = 0; m < movers.size(); m++) {
      Swing swing = swing(movers.get(m), t);
      swings[m][t] = swing;
      atLow = atLow.plus(swing.low().kw());
      atHigh = atHigh.plus(swing.high().kw());
      cost[0] = cost[0].plus(swing.low().hourlyCost(movers.get(m), t));
      cost[1] = cost[1].plus(swing.high().hourlyCost(movers.get(m), t));
    }
    program.require(atLow.equalTo(-range.lowKw()[t]));
    if (range.widthKw(t) > 0) {
      program.require(
          ordered[t]
              ? Counterpart.compact(atLow.minus(atHigh)).equalTo(range.widthKw(t))
              : atHigh.equalTo(-range.highKw()[t]));
    }
    return cost;
  }

  private Swing swing(Mover mover, int t) {
    if (range.widthKw(t) == 0) {
      Move only = move(mover, t);
      return new Swing(only, only);
    }
    if (!ordered[t]) {
      return new Swing(move(mover, t), move(mover, t));
    }
    if (mover.linear(t)) {
      Expression[] raised = lesserAndGreater(mover.upKw(t).plus(mover.downKw(t)));
      return new Swing(
          new Move(raised[1].minus(mover.downKw(t)), Expression.ZERO),
          new Move(raised[0].minus(mover.downKw(t)), Expression.ZERO));
    }
    Expression[] up = lesserAndGreater(mover.upKw(t));
    Expression[] down = lesserAndGreater(mover.downKw(t));
    return new Swing(new Move(up[1].minus(down[0]), up[1]), new Move(up[0].minus(down[1]), up[0]));
  }

  private Move move(Mover mover, int t) {
    return Move.within(mover, t, limit -> Move.amount(limit, program));
  }

  /** Two new amounts with {@code 0 ≤ lesser ≤ greater ≤ limit}. */
  private Expression[] lesserAndGreater(Expression limit) {
    double most = limit.isConstant() ? Math.max(0, limit.constant()) : Double.POSITIVE_INFINITY;
    Expression lesser = program.variable(0, most);
    Expression greater = lesser.plus(program.variable(0, most));
    if (most > 0 && Double.isFinite(limit.constant())) {
      program.require(greater.atMost(limit));
    }
    return new Expression[] {lesser, greater};
  }

  /** The terms of a coupling whose move depends on the error. */
  private List<Integer> varying(Mover mover, Flexibility.Coupling coupling) {
    List<Integer> terms = new ArrayList<>();
    for (int k = 0; k < coupling.periods().length; k++) {
      int t = coupling.periods()[k];
      if (range.widthKw(t) > 0 && (mover.rises(t) || mover.falls(t))) {
        terms.add(k);
      }
    }
    terms.sort(Comparator.comparingInt(k -> coupling.periods()[k]));
    return terms;
  }

  private static List<Integer> periods(Flexibility.Coupling coupling, List<Integer> terms) {
    return terms.stream().map(k -> coupling.periods()[k]).toList();
  }

  private void couple(Mover mover, Swing[] own, Flexibility.Coupling coupling) {
    List<Integer> terms = varying(mover, coupling);
    List<Integer> periods = periods(coupling, terms);
    List<Expression> used = new ArrayList<>();
    for (int k = 0; k < coupling.periods().length; k++) {
      if (!terms.contains(k)) {
        used.add(own[coupling.periods()[k]].low().use(coupling, k));
      }
    }
    List<Expression[]> ends = new ArrayList<>();
    for (int k : terms) {
      Swing swing = own[coupling.periods()[k]];
      ends.add(new Expression[] {swing.low().use(coupling, k), swing.high().use(coupling, k)});
    }
    if (range.separable(periods)) {
      for (int i = 0; i < terms.size(); i++) {
        used.add(worseEnd(ends.get(i), coupling, terms.get(i)));
      }
    } else if (periods.size() == 2) {
      for (double[] vertex : range.shadow(periods).vertices()) {
        Expression sum =
            Expression.sum(used)
                .plus(between(ends.get(0), vertex[0]))
                .plus(between(ends.get(1), vertex[1]));
        program.require(sum.atMost(coupling.room()));
      }
      return;
    } else {
      used.add(worst(periods, ends));
    }
    program.require(Expression.sum(used).atMost(coupling.room()));
  }

  private Expression worseEnd(Expression[] ends, Flexibility.Coupling coupling, int k) {
    if (ordered[coupling.periods()[k]] && coupling.move()[k] >= 0) {
      return ends[0];
    }
    if (ordered[coupling.periods()[k]] && coupling.move()[k] + coupling.upward()[k] <= 0) {
      return ends[1];
    }
    return ends[0].plus(Counterpart.positivePart(ends[1].minus(ends[0]), program));
  }

  private static Expression between(Expression[] ends, double share) {
    double rounded = share < 1e-12 ? 0 : share > 1 - 1e-12 ? 1 : share;
    return ends[0].times(1 - rounded).plus(rounded, ends[1]);
  }

  /** The worst over the set of a sum of affine terms, each given by its values at the two ends. */
  private Expression worst(List<Integer> periods, List<Expression[]> ends) {
    List<Expression> parts = new ArrayList<>();
    List<Integer> outputs = new ArrayList<>();
    List<Expression> slopes = new ArrayList<>();
    for (int i = 0; i < periods.size(); i++) {
      int t = periods.get(i);
      parts.add(ends.get(i)[0]);
      if (range.widthKw(t) > 0) {
        Expression rise = Counterpart.compact(ends.get(i)[1].minus(ends.get(i)[0]));
        Expression slope = rise.times(1 / range.widthKw(t));
        outputs.add(t);
        slopes.add(slope);
        parts.add(slope.times(-range.lowKw()[t]));
      }
    }
    parts.add(counterpart.worst(outputs, slopes));
    return Counterpart.compact(Expression.sum(parts));
  }
}
