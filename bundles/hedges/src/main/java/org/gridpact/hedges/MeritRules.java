package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.support.uncertainty.Recourse;
import org.gridpact.support.uncertainty.Room;

/**
 * Turns a solution's moves at the two ends of each net error into rules worth following.
 *
 * <p>The program minimises the worst case alone, and its straight lines between the ends waste
 * money at ordinary errors: at none at all, a turbine may run up while surplus is dumped. So loose
 * moves are put in merit order at both ends, and in between they take turns, the cheapest first,
 * each between its own limits. That keeps every limit, and never costs more than the lines did.
 */
final class MeritRules {
  private static final double ROUNDING_KW = 1e-9;

  /** An asset that never moves more than this gets no rule. */
  private static final double NOISE_KW = 1e-7;

  private final Recourse recourse;
  private final NetRange range;
  private final int assets;

  /** Per asset and period; then the shortage, and then the surplus as a negative move. */
  private final double[][] atLow;

  private final double[][] atHigh;
  private final double[][] slope;
  private final double[][] atZero;
  private final double[] costAtLow;
  private final double[] costAtHigh;

  /**
   * Takes over the moves, which are per asset and period.
   *
   * @param loose whether an asset's couplings see only the range of that period's move
   */
  MeritRules(
      Recourse recourse, NetRange range, double[][] atLow, double[][] atHigh, boolean[][] loose) {
    this.recourse = recourse;
    this.range = range;
    assets = atLow.length;
    int periods = range.lowKw().length;
    this.atLow = withImbalance(atLow, periods);
    this.atHigh = withImbalance(atHigh, periods);
    slope = new double[assets + 2][periods];
    atZero = new double[assets + 2][periods];
    costAtLow = new double[periods];
    costAtHigh = new double[periods];
    for (int t = 0; t < periods; t++) {
      redispatch(t, loose);
      costAtLow[t] = recourse.cost(t, range.lowKw()[t], atLow);
      costAtHigh[t] = recourse.cost(t, range.highKw()[t], atHigh);
      setImbalance(this.atLow, t, Recourse.shortageKw(t, range.lowKw()[t], atLow));
      setImbalance(this.atHigh, t, Recourse.shortageKw(t, range.highKw()[t], atHigh));
      connect(t, loose);
    }
  }

  private static double[][] withImbalance(double[][] movesKw, int periods) {
    return Stream.concat(Arrays.stream(movesKw), Arrays.stream(new double[2][periods]))
        .toArray(double[][]::new);
  }

  private void setImbalance(double[][] movesKw, int t, double shortageKw) {
    movesKw[assets][t] = Math.max(0, shortageKw);
    movesKw[assets + 1][t] = Math.min(0, shortageKw);
  }

  /** Merit order at both ends, within the room that the other periods leave. */
  private void redispatch(int t, boolean[][] loose) {
    double[][] lowSpans = new double[assets][];
    double[][] highSpans = new double[assets][];
    for (int a = 0; a < assets; a++) {
      if (loose[a][t]) {
        Room room = recourse.rooms().get(a);
        double[] span = room.span(t, room.tiesOf().get(t), atLow[a], atHigh[a]);
        span[0] = Math.min(span[0], Math.min(atLow[a][t], atHigh[a][t]));
        span[1] = Math.max(span[1], Math.max(atLow[a][t], atHigh[a][t]));
        lowSpans[a] = span;
        highSpans[a] = span;
      } else {
        lowSpans[a] = new double[] {atLow[a][t], atLow[a][t]};
        highSpans[a] = new double[] {atHigh[a][t], atHigh[a][t]};
      }
    }
    double[] low = recourse.dispatch(t, range.lowKw()[t], lowSpans);
    double[] high = recourse.dispatch(t, range.highKw()[t], highSpans);
    for (int a = 0; a < assets; a++) {
      atLow[a][t] = low[a];
      atHigh[a][t] = high[a];
    }
  }

  /** Straight lines between the ends, and then turns for those that may take them. */
  private void connect(int t, boolean[][] loose) {
    List<Integer> turns = new ArrayList<>();
    boolean falling = true;
    double allKw = 0;
    for (int a = 0; a < slope.length; a++) {
      slope[a][t] = slope(t, atLow[a][t], atHigh[a][t]);
      atZero[a][t] = atLow[a][t] - slope[a][t] * range.lowKw()[t];
      if ((a >= assets || loose[a][t]) && Math.abs(swingKw(a, t)) > ROUNDING_KW) {
        turns.add(a);
        falling &= swingKw(a, t) > 0;
        allKw += swingKw(a, t);
      }
    }
    if (!falling || range.widthKw(t) == 0) {
      return;
    }
    turns.sort(Comparator.comparingDouble(a -> meanPrice(a, t)));
    double rate = allKw / range.widthKw(t);
    double takenKw = 0;
    for (int a : turns) {
      slope[a][t] = -rate;
      atZero[a][t] = atHigh[a][t] + rate * range.highKw()[t] - takenKw;
      takenKw += swingKw(a, t);
    }
  }

  private double swingKw(int a, int t) {
    return atLow[a][t] - atHigh[a][t];
  }

  private double meanPrice(int a, int t) {
    if (a >= assets) {
      Imbalance prices = recourse.prices();
      return a == assets ? prices.shortagePrice()[t] : -prices.surplusPrice()[t];
    }
    Room room = recourse.rooms().get(a);
    return (room.hourlyCost(t, atLow[a][t]) - room.hourlyCost(t, atHigh[a][t])) / swingKw(a, t);
  }

  private double slope(int t, double low, double high) {
    return range.widthKw(t) > 0 ? (high - low) / range.widthKw(t) : 0;
  }

  /** The worst over the set of the straight lines between each period's two costs. */
  double worstCost() {
    double[] slopes = new double[costAtLow.length];
    double constant = 0;
    for (int t = 0; t < slopes.length; t++) {
      slopes[t] = slope(t, costAtLow[t], costAtHigh[t]);
      constant += costAtLow[t] - slopes[t] * range.lowKw()[t];
    }
    return constant + range.region().max(slopes);
  }

  /**
   * The rules of the assets that ever move.
   *
   * @param ids in the order of the moves
   */
  Map<String, Rule> rules(List<String> ids, HedgeBuilder.HedgedSite site, double[] values) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (int a = 0; a < assets; a++) {
      String id = ids.get(a);
      if (DoubleStream.concat(Arrays.stream(atLow[a]), Arrays.stream(atHigh[a]))
          .anyMatch(kw -> Math.abs(kw) > NOISE_KW)) {
        rules.put(id, rule(a, 1, t -> site.powerKw(id, t).valueAt(values)));
      }
    }
    return rules;
  }

  Map<String, Rule> siteRules() {
    Map<String, Rule> rules = new LinkedHashMap<>();
    rules.put(SiteRules.SHORTAGE, rule(assets, 1, t -> 0));
    rules.put(SiteRules.SURPLUS, rule(assets + 1, -1, t -> 0));
    return rules;
  }

  private Rule rule(int a, int sign, IntToDoubleFunction scheduledKw) {
    int n = costAtLow.length;
    Rule rule = new Rule(new double[n], new double[n], new double[n], new double[n], Map.of());
    for (int t = 0; t < n; t++) {
      double kw = scheduledKw.applyAsDouble(t);
      rule.setPointKw()[t] = kw + sign * atZero[a][t];
      rule.responsePerKw()[t] = 0 + sign * slope[a][t];
      rule.minKw()[t] = kw + Math.min(sign * atLow[a][t], sign * atHigh[a][t]);
      rule.maxKw()[t] = kw + Math.max(sign * atLow[a][t], sign * atHigh[a][t]);
    }
    return rule;
  }
}
