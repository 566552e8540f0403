package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.support.uncertainty.Recourse;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.support.uncertainty.Room;

/** Rules that answer each period's net error: adds them to a program, and reads them back. */
final class NetRule implements SiteRules {
  private final HedgeBuilder.HedgedSite site;
  private final Imbalance prices;
  private final double stepHours;
  private final NetRange range;
  private final List<Mover> movers;
  private final NetRuleModel model;

  NetRule(HedgeBuilder hedge, HedgeBuilder.HedgedSite site, Polyhedron set) {
    this.site = site;
    prices = ImbalancePrices.of(site.exposure(), hedge.horizon());
    stepHours = hedge.horizon().stepHours();
    range = new NetRange(Region.ofNetErrors(site.exposure().errors(), set, hedge::solver));
    movers = Mover.of(site.flexibility());
    model = new NetRuleModel(hedge, range, movers, prices);
    hedge.cost(model.build().times(stepHours));
  }

  @Override
  public Protection read(double[] values) {
    int periods = range.lowKw().length;
    List<String> assets = new ArrayList<>();
    List<Room> rooms = new ArrayList<>();
    int count = movers.stream().mapToInt(mover -> mover.assets().size()).sum();
    double[][] atLow = new double[count][periods];
    double[][] atHigh = new double[count][periods];
    for (int m = 0; m < movers.size(); m++) {
      for (String asset : movers.get(m).assets()) {
        Room room = Room.of(Objects.requireNonNull(site.flexibility().get(asset)), values);
        for (int t = 0; t < periods; t++) {
          double share = movers.get(m).share(room, t, values);
          double lowKw = share * model.moveKw(m, t, false).valueAt(values);
          double highKw = share * model.moveKw(m, t, true).valueAt(values);
          atLow[rooms.size()][t] = within(room, t, lowKw);
          atHigh[rooms.size()][t] = within(room, t, highKw);
        }
        assets.add(asset);
        rooms.add(room);
      }
    }
    Recourse recourse = new Recourse(rooms, prices, stepHours);
    for (int t = 0; t < periods; t++) {
      if (model.ordered(t)) {
        improve(recourse, t, atLow, atHigh);
      }
    }
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (int a = 0; a < count; a++) {
      String asset = assets.get(a);
      if (DoubleStream.concat(Arrays.stream(atLow[a]), Arrays.stream(atHigh[a]))
          .anyMatch(kw -> Math.abs(kw) > NOISE_KW)) {
        double[] scheduledKw = new double[periods];
        Arrays.setAll(scheduledKw, t -> site.powerKw(asset, t).valueAt(values));
        rules.put(asset, rule(scheduledKw, atLow[a], atHigh[a]));
      }
    }
    Map<String, Rule> siteRules = new LinkedHashMap<>();
    siteRules.put(SHORTAGE, imbalance(1, atLow, atHigh));
    siteRules.put(SURPLUS, imbalance(-1, atLow, atHigh));
    return new Protection(
        new double[periods], worstCost(recourse, atLow, atHigh), rules, siteRules, range.series());
  }

  private static double within(Room room, int t, double moveKw) {
    return Math.max(-room.downKw()[t], Math.min(room.upKw()[t], moveKw));
  }

  /**
   * The program minimises the worst case alone, and may waste money at every other error. Merit
   * order within the room that the other periods leave costs no more at either end.
   */
  private void improve(Recourse recourse, int t, double[][] atLow, double[][] atHigh) {
    double[][] spansKw = new double[atLow.length][];
    for (int a = 0; a < spansKw.length; a++) {
      Room room = recourse.rooms().get(a);
      double[] span = room.span(t, room.tiesOf().get(t), atLow[a], atHigh[a]);
      span[0] = Math.min(span[0], Math.min(atLow[a][t], atHigh[a][t]));
      span[1] = Math.max(span[1], Math.max(atLow[a][t], atHigh[a][t]));
      spansKw[a] = span;
    }
    double[] low = recourse.dispatch(t, range.lowKw()[t], spansKw);
    double[] high = recourse.dispatch(t, range.highKw()[t], spansKw);
    for (int a = 0; a < spansKw.length; a++) {
      atLow[a][t] = low[a];
      atHigh[a][t] = high[a];
    }
  }

  private double worstCost(Recourse recourse, double[][] atLow, double[][] atHigh) {
    double[] slopes = new double[range.lowKw().length];
    double constant = 0;
    for (int t = 0; t < slopes.length; t++) {
      double low = recourse.cost(t, range.lowKw()[t], atLow);
      slopes[t] = slope(t, low, recourse.cost(t, range.highKw()[t], atHigh));
      constant += low - slopes[t] * range.lowKw()[t];
    }
    return constant + range.region().max(slopes);
  }

  private Rule imbalance(int sign, double[][] atLow, double[][] atHigh) {
    double[] low = new double[range.lowKw().length];
    double[] high = new double[low.length];
    Arrays.setAll(low, t -> Math.max(0, sign * Recourse.shortageKw(t, range.lowKw()[t], atLow)));
    Arrays.setAll(high, t -> Math.max(0, sign * Recourse.shortageKw(t, range.highKw()[t], atHigh)));
    return rule(new double[low.length], low, high);
  }

  private Rule rule(double[] scheduledKw, double[] atLow, double[] atHigh) {
    int n = scheduledKw.length;
    Rule rule = new Rule(new double[n], new double[n], new double[n], new double[n], Map.of());
    for (int t = 0; t < n; t++) {
      double slope = slope(t, atLow[t], atHigh[t]);
      rule.responsePerKw()[t] = slope;
      rule.setPointKw()[t] = scheduledKw[t] + atLow[t] - slope * range.lowKw()[t];
      rule.minKw()[t] = scheduledKw[t] + Math.min(atLow[t], atHigh[t]);
      rule.maxKw()[t] = scheduledKw[t] + Math.max(atLow[t], atHigh[t]);
    }
    return rule;
  }

  private double slope(int t, double atLow, double atHigh) {
    return range.widthKw(t) > 0 ? (atHigh - atLow) / range.widthKw(t) : 0;
  }
}
