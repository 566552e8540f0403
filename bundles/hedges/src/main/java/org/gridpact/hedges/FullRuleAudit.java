package org.gridpact.hedges;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.support.uncertainty.Room;

/**
 * Rechecks rules with memory over the whole set, where they must be affine. A form here is an
 * affine function of all errors, with its constant last.
 */
final class FullRuleAudit {
  private final PublishedRules rules;
  private final Map<String, Rule> siteRules;
  private final List<ErrorSource> sources;
  private final Region errors;
  private final Findings findings;
  private final int periods;
  private final int constant;

  FullRuleAudit(
      PublishedRules rules, HedgeAudit.AuditedSite site, Region errors, Findings findings) {
    this.rules = rules;
    this.errors = errors;
    this.findings = findings;
    siteRules = site.plan().protection().siteRules();
    sources = site.exposure().errors();
    constant = errors.size();
    periods = constant / sources.size();
  }

  /** Gives a bound on the rules' worst cost if every period were an hour long. */
  double run(Imbalance prices) {
    double[] hourlyCost = new double[constant + 1];
    double[][] balance = new double[periods][];
    for (int t = 0; t < periods; t++) {
      double[] missing = form(rules.shortage(), t);
      double[] over = form(rules.surplus(), t);
      nowhereAbove(times(-1, missing), 0, t, "shortage is negative");
      nowhereAbove(times(-1, over), 0, t, "surplus is negative");
      add(hourlyCost, prices.shortagePrice()[t], missing);
      add(hourlyCost, prices.surplusPrice()[t], over);
      balance[t] = add(add(netError(t), 1, missing), -1, over);
    }
    rules.assets().forEach(asset -> check(asset, balance, hourlyCost));
    for (int t = 0; t < periods; t++) {
      double offKw = Math.max(max(balance[t]), max(times(-1, balance[t])));
      findings.atMostZero(offKw, t, "the rules leave the site out of balance");
    }
    return max(hourlyCost);
  }

  private void check(PublishedRules.Moving asset, double[][] balance, double[] hourlyCost) {
    Rule upwardRule = siteRules.get(SiteRules.UPWARD + asset.id());
    if (upwardRule == null) {
      findings.fail(asset.name() + "lacks its upward part");
      return;
    }
    Room room = asset.room();
    double[][] move = new double[periods][];
    double[][] upward = new double[periods][];
    for (int t = 0; t < periods; t++) {
      move[t] = form(asset.rule(), t);
      nowhereAbove(move[t], asset.rule().maxKw()[t], t, asset.name() + "passes its maxKw");
      nowhereAbove(
          times(-1, move[t]), -asset.rule().minKw()[t], t, asset.name() + "passes its minKw");
      move[t][constant] -= asset.scheduledKw()[t];
      upward[t] = form(upwardRule, t);
      double understated =
          Math.max(max(times(-1, upward[t])), max(add(move[t].clone(), -1, upward[t])));
      findings.atMostZero(understated, t, asset.name() + "understates its upward part");
      add(balance[t], 1, move[t]);
      add(hourlyCost, room.downPrice()[t], move[t]);
      add(hourlyCost, room.upPrice()[t] - room.downPrice()[t], upward[t]);
    }
    for (Room.Tie tie : room.ties()) {
      double[] used = new double[constant + 1];
      for (int k = 0; k < tie.periods().length; k++) {
        add(used, tie.move()[k], move[tie.periods()[k]]);
        add(used, tie.upward()[k], upward[tie.periods()[k]]);
      }
      nowhereAbove(used, tie.room(), tie.last(), asset.name() + "breaks a ramp or an energy limit");
    }
  }

  private double[] netError(int t) {
    double[] form = new double[constant + 1];
    for (int i = 0; i < sources.size(); i++) {
      form[i * periods + t] = sources.get(i).kind().sign();
    }
    return form;
  }

  private double[] form(Rule rule, int t) {
    double[] form = times(rule.responsePerKw()[t], netError(t));
    form[constant] = rule.setPointKw()[t];
    for (int i = 0; i < sources.size(); i++) {
      double[][] slopes = rule.memory().get(sources.get(i).asset());
      for (int s = 0; slopes != null && s < slopes[t].length; s++) {
        form[i * periods + s] += slopes[t][s];
      }
    }
    return form;
  }

  private void nowhereAbove(double[] form, double limit, int period, String what) {
    findings.atMostZero(max(form) - limit, period, what);
  }

  private double max(double[] form) {
    return form[constant] + errors.max(Arrays.copyOf(form, constant));
  }

  private static double[] times(double factor, double[] form) {
    return add(new double[form.length], factor, form);
  }

  /** Changes and returns the first. */
  private static double[] add(double[] sum, double factor, double[] form) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * form[k];
    }
    return sum;
  }
}
