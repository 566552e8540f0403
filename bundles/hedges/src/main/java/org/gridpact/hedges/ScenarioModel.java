package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;

/** One site's recourse, chosen freely in each scenario, in a program. */
final class ScenarioModel {
  private final SecondStage program;
  private final Imbalance prices;
  private final List<Mover> movers;
  private final List<List<Corridor>> corridors;

  ScenarioModel(ProgramBuilder program, Map<String, Flexibility> offers, Imbalance prices) {
    this.program = new SecondStage(program);
    this.prices = prices;
    movers = Mover.of(offers);
    corridors = movers.stream().map(mover -> Corridor.of(mover.offer().couplings())).toList();
  }

  /** Adds one scenario's moves, and gives their cost if every period were an hour long. */
  Expression add(double[] netErrorKw) {
    int periods = netErrorKw.length;
    Move[][] moves = new Move[movers.size()][periods];
    List<Expression> costs = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      Expression overKw = Expression.of(netErrorKw[t]);
      for (int m = 0; m < moves.length; m++) {
        moves[m][t] = Move.within(movers.get(m), t, program::amount);
        overKw = overKw.plus(moves[m][t].kw());
        costs.add(moves[m][t].hourlyCost(movers.get(m), t));
      }
      // The balance gives the surplus, so it needs no variable of its own.
      Expression shortageKw = program.amount();
      Expression surplusKw = overKw.plus(shortageKw);
      program.require(surplusKw.atLeast(0));
      costs.add(shortageKw.times(prices.shortagePrice()[t]));
      costs.add(surplusKw.times(prices.surplusPrice()[t]));
    }
    for (int m = 0; m < moves.length; m++) {
      keep(corridors.get(m), moves[m]);
    }
    return Expression.sum(costs);
  }

  private void keep(List<Corridor> own, Move[] moves) {
    Set<Integer> parents = own.stream().map(Corridor::parent).collect(Collectors.toSet());
    List<Expression> uses = new ArrayList<>();
    for (Corridor corridor : own) {
      Flexibility.Coupling coupling = corridor.coupling();
      int terms = coupling.periods().length;
      List<Expression> parts = new ArrayList<>();
      if (corridor.parent() >= 0) {
        parts.add(uses.get(corridor.parent()).times(corridor.carried()));
      }
      for (int k = corridor.parent() >= 0 ? terms - 1 : 0; k < terms; k++) {
        parts.add(moves[coupling.periods()[k]].use(coupling, k));
      }
      Expression used = Expression.sum(parts);
      if (parents.contains(uses.size())) {
        Expression spare = program.amount(Expression.of(corridor.width()));
        program.require(used.plus(spare).equalTo(coupling.room()));
        used = coupling.room().minus(spare);
      } else {
        program.require(used.minus(coupling.room()).between(-corridor.width(), 0));
      }
      uses.add(used);
    }
  }
}
