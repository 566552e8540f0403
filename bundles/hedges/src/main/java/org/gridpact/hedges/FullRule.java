package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.support.uncertainty.Room;

/** Rules that answer every error so far: adds them to a program, and reads them back. */
final class FullRule implements SiteRules {
  /** A constant, then a slope for each of the first errors in order of time. */
  private record Affine(List<Expression> terms) {
    static final Affine ZERO = of(Expression.ZERO);

    static Affine of(Expression constant) {
      return new Affine(List.of(constant));
    }

    static Affine sum(List<Affine> parts) {
      int size = parts.stream().mapToInt(part -> part.terms.size()).max().orElse(1);
      return new Affine(
          IntStream.range(0, size)
              .mapToObj(k -> Expression.sum(parts.stream().map(part -> part.term(k)).toList()))
              .toList());
    }

    Expression term(int k) {
      return k < terms.size() ? terms.get(k) : Expression.ZERO;
    }

    Affine times(double factor) {
      return factor == 0 ? ZERO : new Affine(terms.stream().map(e -> e.times(factor)).toList());
    }

    Affine plus(double factor, Affine other) {
      return sum(List.of(this, other.times(factor)));
    }

    Affine valueAt(double[] values) {
      return new Affine(terms.stream().map(e -> Expression.of(e.valueAt(values))).toList());
    }
  }

  private final HedgeBuilder hedge;
  private final HedgeBuilder.HedgedSite site;
  private final List<ErrorSource> sources;
  private final int periods;
  private final Region region;
  private final NetRange range;
  private final Counterpart counterpart;
  private final List<Mover> movers;

  /** The region's outputs that vary, in order of time. */
  private final List<Integer> errors = new ArrayList<>();

  private final Affine[][] moves;
  private final Affine[][] upward;
  private final Affine[] shortage;
  private final Affine[] surplus;
  private final Affine cost;

  FullRule(HedgeBuilder hedge, HedgeBuilder.HedgedSite site, Polyhedron set) {
    this.hedge = hedge;
    this.site = site;
    sources = site.exposure().errors();
    periods = hedge.horizon().periods();
    region = Region.ofErrors(set, hedge::solver);
    range = new NetRange(Region.ofNetErrors(sources, set, hedge::solver));
    counterpart = new Counterpart(region, hedge);
    movers = Mover.of(site.flexibility());
    moves = new Affine[movers.size()][periods];
    upward = new Affine[movers.size()][periods];
    shortage = new Affine[periods];
    surplus = new Affine[periods];
    Imbalance prices = ImbalancePrices.of(site.exposure(), hedge.horizon());
    List<Affine> costs = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      hedge.control().throwIfCancelled();
      costs.add(addPeriod(t, prices));
    }
    for (int m = 0; m < movers.size(); m++) {
      for (Flexibility.Coupling coupling : movers.get(m).offer().couplings()) {
        List<Affine> used = new ArrayList<>();
        for (int k = 0; k < coupling.periods().length; k++) {
          int t = coupling.periods()[k];
          used.add(moves[m][t].times(coupling.move()[k]).plus(coupling.upward()[k], upward[m][t]));
        }
        atMost(Affine.sum(used), coupling.room());
      }
    }
    cost = Affine.sum(costs).times(hedge.horizon().stepHours());
    hedge.cost(worst(cost));
  }

  /** Gives the period's hourly cost. */
  private Affine addPeriod(int t, Imbalance prices) {
    Affine balance = learnErrors(t);
    List<Affine> costs = new ArrayList<>();
    for (int m = 0; m < movers.size(); m++) {
      Mover mover = movers.get(m);
      Affine move = Affine.ZERO;
      if (mover.rises(t) || mover.falls(t)) {
        move = free();
        atMost(move, mover.upKw(t));
        atMost(move.times(-1), mover.downKw(t));
      }
      moves[m][t] = move;
      if (!mover.rises(t) || mover.linear(t)) {
        upward[m][t] = Affine.ZERO;
      } else {
        upward[m][t] = mover.falls(t) ? abovePositivePart(move) : move;
      }
      double downPrice = mover.offer().downPrice()[t];
      costs.add(move.times(downPrice).plus(mover.offer().upPrice()[t] - downPrice, upward[m][t]));
      balance = balance.plus(1, move);
    }
    shortage[t] = abovePositivePart(balance.times(-1));
    surplus[t] = balance.plus(1, shortage[t]);
    costs.add(
        shortage[t].times(prices.shortagePrice()[t]).plus(prices.surplusPrice()[t], surplus[t]));
    return Affine.sum(costs);
  }

  /** Adds a period's errors to those that rules may answer, and gives its net error. */
  private Affine learnErrors(int t) {
    List<Expression> net = new ArrayList<>(Collections.nCopies(1 + errors.size(), Expression.ZERO));
    for (int i = 0; i < sources.size(); i++) {
      int output = i * periods + t;
      int sign = sources.get(i).kind().sign();
      if (region.high(output) - region.low(output) < NetRange.NARROWEST_KW) {
        net.set(0, net.get(0).plus(sign * region.low(output)));
      } else {
        errors.add(output);
        net.add(Expression.of(sign));
      }
    }
    return new Affine(net);
  }

  private Affine free() {
    return new Affine(
        Stream.generate(() -> hedge.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
            .limit(1L + errors.size())
            .toList());
  }

  private Affine abovePositivePart(Affine rule) {
    Affine above = free();
    atMost(above.times(-1), Expression.ZERO);
    atMost(rule.plus(-1, above), Expression.ZERO);
    return above;
  }

  private void atMost(Affine rule, Expression limit) {
    hedge.require(worst(rule).atMost(limit));
  }

  private Expression worst(Affine rule) {
    List<Expression> slopes = rule.terms().subList(1, rule.terms().size());
    Expression varying = counterpart.worst(List.copyOf(errors.subList(0, slopes.size())), slopes);
    return Counterpart.compact(rule.term(0).plus(varying));
  }

  /** Of a rule in numbers. */
  private double max(Affine rule) {
    double[] weights = new double[region.size()];
    for (int k = 1; k < rule.terms().size(); k++) {
      weights[errors.get(k - 1)] = rule.term(k).constant();
    }
    return rule.term(0).constant() + region.max(weights);
  }

  @Override
  public Protection read(double[] values) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    Map<String, Rule> siteRules = new LinkedHashMap<>();
    siteRules.put(SHORTAGE, rule(t -> shortage[t].valueAt(values)));
    siteRules.put(SURPLUS, rule(t -> surplus[t].valueAt(values)));
    for (int m = 0; m < movers.size(); m++) {
      Mover mover = movers.get(m);
      Affine[] move = moves[m];
      Affine[] up = upward[m];
      for (String asset : mover.assets()) {
        Room room = Room.of(Objects.requireNonNull(site.flexibility().get(asset)), values);
        IntFunction<Affine> own = t -> move[t].valueAt(values).times(mover.share(room, t, values));
        rules.put(
            asset,
            rule(t -> own.apply(t).plus(1, Affine.of(site.powerKw(asset, t)).valueAt(values))));
        siteRules.put(
            UPWARD + asset,
            rule(
                t ->
                    mover.linear(t)
                        ? Affine.of(Expression.of(Math.max(0, max(own.apply(t)))))
                        : up[t].valueAt(values).times(mover.share(room, t, values))));
      }
    }
    return new Protection(
        new double[periods], max(cost.valueAt(values)), rules, siteRules, range.series());
  }

  /**
   * The mean response to a period's own errors goes into {@code responsePerKw}, so that a
   * controller that sees only the net error still leans the right way.
   */
  private Rule rule(IntFunction<Affine> numbers) {
    Map<String, double[][]> memory = new LinkedHashMap<>();
    double[][][] slopes = new double[sources.size()][periods][];
    for (int i = 0; i < slopes.length; i++) {
      Arrays.setAll(slopes[i], t -> new double[t + 1]);
      memory.put(sources.get(i).asset(), slopes[i]);
    }
    int n = periods;
    Rule rule = new Rule(new double[n], new double[n], new double[n], new double[n], memory);
    for (int t = 0; t < periods; t++) {
      Affine affine = numbers.apply(t);
      double response = 0;
      double widthKw = 0;
      for (int k = 1; k < affine.terms().size(); k++) {
        int output = errors.get(k - 1);
        slopes[output / periods][t][output % periods] = affine.term(k).constant();
        if (output % periods == t) {
          double width = region.high(output) - region.low(output);
          response +=
              width * sources.get(output / periods).kind().sign() * affine.term(k).constant();
          widthKw += width;
        }
      }
      rule.responsePerKw()[t] = widthKw > 0 ? response / widthKw : 0;
      for (int i = 0; i < slopes.length; i++) {
        slopes[i][t][t] -= sources.get(i).kind().sign() * rule.responsePerKw()[t];
      }
      rule.setPointKw()[t] = affine.term(0).constant();
      rule.minKw()[t] = -max(affine.times(-1));
      rule.maxKw()[t] = max(affine);
    }
    return rule;
  }
}
