package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Rule;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.support.uncertainty.Room;

/**
 * Rechecks rules on the net error over the whole set. Between the errors at which some rule meets a
 * limit, every power is linear and every cost convex, so those errors stand for all others.
 */
final class NetRuleAudit {
  private final PublishedRules rules;
  private final Findings findings;
  private final Region net;
  private final double tolerance;

  /** Per period, rising from its lowest net error to its highest. */
  private final double[][] kinksKw;

  NetRuleAudit(PublishedRules rules, Region net, Findings findings, double tolerance) {
    this.rules = rules;
    this.net = net;
    this.findings = findings;
    this.tolerance = tolerance;
    kinksKw = new double[net.size()][];
    Arrays.setAll(kinksKw, this::kinksKw);
  }

  private double[] kinksKw(int t) {
    DoubleStream limits =
        Stream.concat(
                rules.assets().stream().map(PublishedRules.Moving::rule),
                Stream.of(rules.shortage(), rules.surplus()))
            .flatMapToDouble(
                rule ->
                    DoubleStream.of(rule.minKw()[t], rule.maxKw()[t])
                        .map(kw -> (kw - rule.setPointKw()[t]) / rule.responsePerKw()[t]))
            .filter(kw -> kw > net.low(t) && kw < net.high(t));
    return DoubleStream.concat(limits, DoubleStream.of(net.low(t), net.high(t))).sorted().toArray();
  }

  /** Gives a bound on the rules' worst cost if every period were an hour long. */
  double run(Imbalance prices) {
    for (PublishedRules.Moving asset : rules.assets()) {
      asset.room().ties().forEach(tie -> check(asset, tie));
    }
    double[] slopes = new double[net.size()];
    double constant = 0;
    for (int t = 0; t < slopes.length; t++) {
      int period = t;
      constant += addLineAbove(t, kw -> balancedCost(period, kw, prices), slopes);
    }
    return constant + net.max(slopes);
  }

  private double balancedCost(int t, double errorKw, Imbalance prices) {
    double shortageKw = powerKw(rules.shortage(), t, errorKw);
    double surplusKw = powerKw(rules.surplus(), t, errorKw);
    double balanceKw = errorKw + shortageKw - surplusKw;
    double cost = shortageKw * prices.shortagePrice()[t] + surplusKw * prices.surplusPrice()[t];
    for (PublishedRules.Moving asset : rules.assets()) {
      double moveKw = moveKw(asset, t, errorKw);
      balanceKw += moveKw;
      cost += asset.room().hourlyCost(t, moveKw);
    }
    findings.atMostZero(-Math.min(shortageKw, surplusKw), t, "shortage or surplus is negative");
    findings.atMostZero(Math.abs(balanceKw), t, "the rules leave the site out of balance");
    return cost;
  }

  private void check(PublishedRules.Moving asset, Room.Tie tie) {
    List<DoubleUnaryOperator> uses = new ArrayList<>();
    double used = 0;
    for (int k = 0; k < tie.periods().length; k++) {
      int term = k;
      int t = tie.periods()[k];
      DoubleUnaryOperator use = kw -> tie.use(term, moveKw(asset, t, kw));
      used += Math.max(use.applyAsDouble(net.low(t)), use.applyAsDouble(net.high(t)));
      uses.add(use);
    }
    if (used - tie.room() > tolerance) {
      // Not every period need be able to reach its worst at once.
      double[] slopes = new double[net.size()];
      double constant = 0;
      for (int k = 0; k < uses.size(); k++) {
        constant += addLineAbove(tie.periods()[k], uses.get(k), slopes);
      }
      used = Math.min(used, constant + net.max(slopes));
    }
    findings.atMostZero(
        used - tie.room(), tie.last(), asset.name() + "breaks a ramp or an energy limit");
  }

  /** Lifts the chord of a function until it is nowhere below it, and gives that line's constant. */
  private double addLineAbove(int t, DoubleUnaryOperator function, double[] slopes) {
    double[] errorsKw = kinksKw[t];
    double[] values = Arrays.stream(errorsKw).map(function).toArray();
    int last = values.length - 1;
    double widthKw = errorsKw[last] - errorsKw[0];
    double slope = widthKw > 1e-9 ? (values[last] - values[0]) / widthKw : 0;
    slopes[t] += slope;
    double constant = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= last; k++) {
      constant = Math.max(constant, values[k] - slope * errorsKw[k]);
    }
    return constant;
  }

  private static double moveKw(PublishedRules.Moving asset, int t, double errorKw) {
    return powerKw(asset.rule(), t, errorKw) - asset.scheduledKw()[t];
  }

  private static double powerKw(Rule rule, int t, double errorKw) {
    double kw = rule.setPointKw()[t] + rule.responsePerKw()[t] * errorKw;
    return Math.max(rule.minKw()[t], Math.min(rule.maxKw()[t], kw));
  }
}
