package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;
import org.gridpact.support.uncertainty.Terms;

/** One site's recourse, chosen freely in each scenario, in a program. */
final class ScenarioModel {
  /** A coupling, and how far below its room its use may lie: finite if it has a mirror image. */
  private record Corridor(Flexibility.Coupling coupling, double width) {}

  private final ProgramBuilder program;
  private final Imbalance prices;
  private final List<Mover> movers;
  private final List<List<Corridor>> corridors;

  ScenarioModel(ProgramBuilder program, Map<String, Flexibility> offers, Imbalance prices) {
    this.program = program;
    this.prices = prices;
    movers = Mover.of(offers);
    corridors = movers.stream().map(mover -> corridors(mover.offer().couplings())).toList();
  }

  /** A ramp up and its ramp down become one row with two ends. */
  private static List<Corridor> corridors(List<Flexibility.Coupling> couplings) {
    List<Corridor> corridors = new ArrayList<>();
    List<Flexibility.Coupling> left = new ArrayList<>(couplings);
    while (!left.isEmpty()) {
      Flexibility.Coupling coupling = left.remove(0);
      double width = Double.POSITIVE_INFINITY;
      for (int k = 0; k < left.size() && Double.isInfinite(width); k++) {
        if (mirrors(coupling, left.get(k))) {
          width = coupling.room().constant() + left.remove(k).room().constant();
        }
      }
      corridors.add(new Corridor(coupling, width));
    }
    return corridors;
  }

  private static boolean mirrors(Flexibility.Coupling first, Flexibility.Coupling second) {
    return Arrays.equals(first.periods(), second.periods())
        && IntStream.range(0, first.move().length)
            .allMatch(k -> first.move()[k] == -second.move()[k])
        && Mover.ignoresUpward(first)
        && Mover.ignoresUpward(second)
        && Terms.of(first.room().plus(second.room())).size() == 0;
  }

  /** Adds one scenario's moves, and gives their cost if every period were an hour long. */
  Expression add(double[] netErrorKw) {
    int periods = netErrorKw.length;
    Move[][] moves = new Move[movers.size()][periods];
    List<Expression> costs = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      Expression overKw = Expression.of(netErrorKw[t]);
      for (int m = 0; m < moves.length; m++) {
        moves[m][t] = Move.within(movers.get(m), t, program);
        overKw = overKw.plus(moves[m][t].kw());
        costs.add(moves[m][t].hourlyCost(movers.get(m), t));
      }
      // The balance gives the surplus, so it needs no variable of its own.
      Expression shortageKw = Counterpart.positivePart(overKw.negated(), program);
      costs.add(shortageKw.times(prices.shortagePrice()[t]));
      costs.add(overKw.plus(shortageKw).times(prices.surplusPrice()[t]));
    }
    for (int m = 0; m < moves.length; m++) {
      for (Corridor corridor : corridors.get(m)) {
        Flexibility.Coupling coupling = corridor.coupling();
        List<Expression> used = new ArrayList<>();
        for (int k = 0; k < coupling.periods().length; k++) {
          used.add(moves[m][coupling.periods()[k]].use(coupling, k));
        }
        program.require(Expression.sum(used).minus(coupling.room()).between(-corridor.width(), 0));
      }
    }
    return Expression.sum(costs);
  }
}
