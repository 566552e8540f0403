package org.gridpact.studies.replay;

import java.util.Arrays;
import java.util.List;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.support.uncertainty.Tail;

/**
 * How a plan fared.
 *
 * @param best with the cheapest moves, knowing each day in advance
 * @param rule with the plan's own rules
 * @param sites those at which something is uncertain
 */
public record Verdict(Plan plan, Costs best, Costs rule, List<Held> sites) {
  /** The whole cost and the unserved energy of each day. */
  public record Costs(double[] money, double[] unservedKwh) {
    public double mean() {
      return Arrays.stream(money).average().orElseThrow();
    }

    /** The standard deviation. */
    public double spread() {
      double mean = mean();
      double squares = Arrays.stream(money).map(cost -> (cost - mean) * (cost - mean)).sum();
      return Math.sqrt(squares / Math.max(1, money.length - 1));
    }

    public double cvar(double confidence) {
      return Tail.mean(money, confidence);
    }

    public double meanUnservedKwh() {
      return Arrays.stream(unservedKwh).average().orElseThrow();
    }

    /** The share of days that cost more than an amount, beyond rounding. */
    public double shareAbove(double amount) {
      double limit = amount + 1e-4 + 1e-6 * Math.abs(amount);
      return (double) Arrays.stream(money).filter(cost -> cost > limit).count() / money.length;
    }
  }

  /**
   * How often one site's protection held.
   *
   * @param days the share of days on which it held in every period
   * @param sums the share of days whose summed shortfall was no worse than any in the set; NaN
   *     without a set
   */
  public record Held(Exposure site, double periods, double days, double sums) {}

  /** The share of periods in which the protection held, over all sites. */
  public double periodsHeld() {
    return sites.stream().mapToDouble(Held::periods).average().orElseThrow();
  }

  public double daysHeld() {
    return sites.stream().mapToDouble(Held::days).average().orElseThrow();
  }

  /** How much dearer the plan is than one without a hedge, as a share of that. */
  public double priceOfRobustness(Verdict unhedged) {
    return (plan.objective() - unhedged.plan.objective()) / Math.abs(unhedged.plan.objective());
  }
}
