package org.gridpact.hedges;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.support.uncertainty.Room;

/**
 * Rechecks one site's published rules over its whole set: room, limits, couplings, balance and
 * cost. A form here is an affine function of the region's outputs, with its constant last.
 */
final class RuleAudit {
  private final HedgeAudit audit;
  private final HedgeAudit.AuditedSite site;
  private final Findings findings;
  private final Protection protection;
  private final List<ErrorSource> sources;
  private final int periods;
  private final boolean memory;
  private final Region region;
  private final int constant;

  RuleAudit(HedgeAudit audit, HedgeAudit.AuditedSite site, Polyhedron set) {
    this.audit = audit;
    this.site = site;
    findings = new Findings(audit, site);
    protection = site.plan().protection();
    sources = site.exposure().errors();
    periods = audit.horizon().periods();
    memory = allRules().anyMatch(rule -> !rule.memory().isEmpty());
    region =
        memory
            ? Region.ofErrors(set, audit::solver)
            : Region.ofNetErrors(sources, set, audit::solver);
    constant = region.size();
  }

  private Stream<Rule> allRules() {
    return Stream.concat(
        protection.rules().values().stream(), protection.siteRules().values().stream());
  }

  void run() {
    Rule shortage = protection.siteRules().get(SiteRules.SHORTAGE);
    Rule surplus = protection.siteRules().get(SiteRules.SURPLUS);
    if (shortage == null || surplus == null || !allRules().allMatch(this::wellFormed)) {
      findings.fail("its real-time rules are missing, or do not fit its periods and errors");
      return;
    }
    for (String asset : protection.rules().keySet()) {
      if (!site.flexibility().containsKey(asset)) {
        findings.fail("\"" + asset + "\" has a real-time rule, but offers no moves");
        return;
      }
    }
    Imbalance prices = ImbalancePrices.of(site.exposure(), audit.horizon());
    double[] hourlyCost = new double[constant + 1];
    double[][] balance = new double[periods][];
    for (int t = 0; t < periods; t++) {
      double[] missing = form(shortage, t);
      double[] over = form(surplus, t);
      nowhereAbove(times(-1, missing), 0, t, "the rule's shortage is negative");
      nowhereAbove(times(-1, over), 0, t, "the rule's surplus is negative");
      add(hourlyCost, prices.shortagePrice()[t], missing);
      add(hourlyCost, prices.surplusPrice()[t], over);
      balance[t] = add(add(netError(t), 1, missing), -1, over);
    }
    site.flexibility()
        .forEach((asset, offer) -> checkAsset(asset, Room.of(offer), balance, hourlyCost));
    for (int t = 0; t < periods; t++) {
      nowhereAbove(balance[t], 0, t, "the rules leave the site out of balance");
      nowhereAbove(times(-1, balance[t]), 0, t, "the rules leave the site out of balance");
    }
    findings.expectRecourseCost(audit.horizon().stepHours() * max(hourlyCost));
  }

  private void checkAsset(String asset, Room room, double[][] balance, double[] hourlyCost) {
    Rule rule = protection.rules().get(asset);
    String name = "the rule of \"" + asset + "\" ";
    if (rule == null) {
      for (Room.Tie tie : room.ties()) {
        findings.atMostZero(-tie.room(), last(tie), "\"" + asset + "\" breaks a coupling");
      }
      return;
    }
    double[] scheduledKw = Objects.requireNonNull(site.plan().assets().get(asset)).powerKw();
    double[][] move = new double[periods][];
    double[][] upward = new double[periods][];
    for (int t = 0; t < periods; t++) {
      move[t] = form(rule, t);
      nowhereAbove(move[t], rule.maxKw()[t], t, name + "passes its maxKw");
      nowhereAbove(times(-1, move[t]), -rule.minKw()[t], t, name + "passes its minKw");
      findings.atMostZero(
          rule.maxKw()[t] - scheduledKw[t] - room.upKw()[t], t, name + "passes its upward room");
      findings.atMostZero(
          scheduledKw[t] - rule.minKw()[t] - room.downKw()[t],
          t,
          name + "passes its downward room");
      move[t][constant] -= scheduledKw[t];
      upward[t] = upwardPart(asset, move[t], t);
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
      nowhereAbove(used, tie.room(), last(tie), name + "breaks a ramp or an energy limit");
    }
  }

  private static int last(Room.Tie tie) {
    return Arrays.stream(tie.periods()).max().orElse(0);
  }

  /** An affine bound on a move's upward part: the stated one, or else the least there is. */
  private double[] upwardPart(String asset, double[] move, int t) {
    Rule stated = protection.siteRules().get(SiteRules.UPWARD + asset);
    if (stated != null) {
      double[] upward = form(stated, t);
      String what = "the upward part of \"" + asset + "\" is understated";
      nowhereAbove(times(-1, upward), 0, t, what);
      nowhereAbove(add(move.clone(), -1, upward), 0, t, what);
      return upward;
    }
    double most = ceiling(move);
    double least = -ceiling(times(-1, move));
    if (least >= 0 || most <= 0) {
      return times(least >= 0 ? 1 : 0, move);
    }
    double[] chord = times(most / (most - least), move);
    chord[constant] -= least * most / (most - least);
    return chord;
  }

  private boolean wellFormed(Rule rule) {
    boolean fits =
        Stream.of(rule.setPointKw(), rule.responsePerKw(), rule.minKw(), rule.maxKw())
            .allMatch(values -> values.length == periods && finite(values));
    for (Map.Entry<String, double[][]> entry : rule.memory().entrySet()) {
      double[][] slopes = entry.getValue();
      // A longer row would answer an error that has not happened yet.
      fits &=
          sources.stream().anyMatch(source -> source.asset().equals(entry.getKey()))
              && slopes.length == periods
              && IntStream.range(0, periods)
                  .allMatch(t -> slopes[t].length <= t + 1 && finite(slopes[t]));
    }
    return fits;
  }

  private static boolean finite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }

  private double[] netError(int t) {
    double[] form = new double[constant + 1];
    if (memory) {
      for (int i = 0; i < sources.size(); i++) {
        form[i * periods + t] = sources.get(i).kind().sign();
      }
    } else {
      form[t] = 1;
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
    if (!(ceiling(form) - limit <= audit.tolerance())) {
      findings.atMostZero(max(form) - limit, period, what);
    }
  }

  /** The most if every output could be at its worst at once; exact for a single output. */
  private double ceiling(double[] form) {
    double sum = form[constant];
    for (int k = 0; k < constant; k++) {
      if (form[k] != 0) {
        sum += form[k] * (form[k] > 0 ? region.high(k) : region.low(k));
      }
    }
    return sum;
  }

  private double max(double[] form) {
    return form[constant] + region.max(Arrays.copyOf(form, constant));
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
