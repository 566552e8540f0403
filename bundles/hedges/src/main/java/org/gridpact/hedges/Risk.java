package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;
import org.gridpact.support.uncertainty.Tail;

/** The blend of mean and conditional value at risk by which recourse costs are weighed. */
record Risk(double confidence, double weight) {
  static final Setting CONFIDENCE =
      Setting.number(
              "confidence", Unit.SHARE, "The tail is the dearest 1 − confidence of outcomes.")
          .below(1)
          .orElse(0.9);

  static final Setting WEIGHT =
      Setting.number("riskWeight", Unit.SHARE, "The tail's weight; the mean gets the rest.")
          .orElse(0.5);

  static Risk of(Settings settings) {
    return new Risk(settings.number(CONFIDENCE.name()), settings.number(WEIGHT.name()));
  }

  /** The risk of costs in a program, after Rockafellar and Uryasev. */
  Expression of(List<Expression> costs, double[] probabilities, ProgramBuilder program) {
    List<Expression> parts = new ArrayList<>();
    Expression threshold =
        weight > 0
            ? program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
            : Expression.ZERO;
    parts.add(threshold.times(weight));
    for (int k = 0; k < costs.size(); k++) {
      parts.add(costs.get(k).times((1 - weight) * probabilities[k]));
      if (weight > 0) {
        Expression excess = Counterpart.positivePart(costs.get(k).minus(threshold), program);
        parts.add(excess.times(weight * probabilities[k] / (1 - confidence)));
      }
    }
    return Counterpart.compact(Expression.sum(parts));
  }

  /**
   * The risk of the sum of some sites' costs, split between them: each bears its own costs in the
   * scenarios that make up the tail of the sum.
   *
   * @param costs by site and scenario
   */
  double[] shares(double[][] costs, double[] probabilities) {
    double[] sums = new double[probabilities.length];
    Arrays.setAll(sums, k -> Arrays.stream(costs).mapToDouble(site -> site[k]).sum());
    double[] tail = Tail.weights(sums, probabilities, confidence);
    double[] shares = new double[costs.length];
    for (int s = 0; s < costs.length; s++) {
      for (int k = 0; k < sums.length; k++) {
        shares[s] += ((1 - weight) * probabilities[k] + weight * tail[k]) * costs[s][k];
      }
    }
    return shares;
  }
}
