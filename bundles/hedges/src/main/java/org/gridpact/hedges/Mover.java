package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.program.Expression;
import org.gridpact.support.uncertainty.Room;

/**
 * Assets that move as one. Those that can only move up, at the same price and with no couplings,
 * are pooled: nothing is lost by sharing their move in proportion to their room.
 */
record Mover(List<String> assets, Flexibility offer) {
  /** The movers of a site. Assets without any room are left out. */
  static List<Mover> of(Map<String, Flexibility> offers) {
    List<Mover> movers = new ArrayList<>();
    Map<List<Double>, List<String>> pools = new LinkedHashMap<>();
    offers.forEach(
        (asset, offer) -> {
          if (!offer.couplings().isEmpty() || offer.downKw().stream().anyMatch(Mover::mayBeSome)) {
            movers.add(new Mover(List.of(asset), offer));
          } else if (offer.upKw().stream().anyMatch(Mover::mayBeSome)) {
            List<Double> prices = Arrays.stream(offer.upPrice()).boxed().toList();
            pools.computeIfAbsent(prices, key -> new ArrayList<>()).add(asset);
          }
        });
    for (List<String> assets : pools.values()) {
      List<Flexibility> pooled = assets.stream().map(offers::get).toList();
      Flexibility first = pooled.get(0);
      List<Expression> upKw =
          IntStream.range(0, first.upKw().size())
              .mapToObj(t -> Expression.sum(pooled.stream().map(f -> f.upKw().get(t)).toList()))
              .toList();
      movers.add(
          new Mover(
              assets,
              new Flexibility(upKw, first.downKw(), first.upPrice(), first.upPrice(), List.of())));
    }
    return movers;
  }

  /** The site's imbalance, as a mover without limits: shortage is up, and surplus down. */
  static Mover of(Imbalance prices) {
    int periods = prices.shortagePrice().length;
    List<Expression> unlimited =
        Collections.nCopies(periods, Expression.of(Double.POSITIVE_INFINITY));
    double[] refund = Arrays.stream(prices.surplusPrice()).map(price -> -price).toArray();
    return new Mover(
        List.of(),
        new Flexibility(unlimited, unlimited, prices.shortagePrice(), refund, List.of()));
  }

  private static boolean mayBeSome(Expression kw) {
    return !kw.isConstant() || kw.constant() > 0;
  }

  Expression upKw(int period) {
    return offer.upKw().get(period);
  }

  Expression downKw(int period) {
    return offer.downKw().get(period);
  }

  boolean rises(int period) {
    return mayBeSome(upKw(period));
  }

  boolean falls(int period) {
    return mayBeSome(downKw(period));
  }

  /** Whether it moves both ways, within limits, and nothing tells the upward part from the rest. */
  boolean linear(int period) {
    return rises(period)
        && falls(period)
        && Double.isFinite(downKw(period).constant())
        && offer.upPrice()[period] == offer.downPrice()[period]
        && offer.couplings().stream().allMatch(Mover::ignoresUpward);
  }

  static boolean ignoresUpward(Flexibility.Coupling coupling) {
    for (double factor : coupling.upward()) {
      if (factor != 0) {
        return false;
      }
    }
    return true;
  }

  /** One asset's share of the pool's move in a period, at a solution. */
  double share(Room asset, int period, double[] values) {
    if (assets.size() == 1) {
      return 1;
    }
    double allKw = upKw(period).valueAt(values);
    return allKw > 0 ? Math.min(1, asset.upKw()[period] / allKw) : 0;
  }
}
