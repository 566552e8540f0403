package org.gridpact.hedges;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.uncertainty.HedgeAudit;

/** Reports what is wrong with one site's protection, each kind of fault once. */
final class Findings {
  private final HedgeAudit audit;
  private final String site;
  private final Protection protection;
  private final Set<String> reported = new HashSet<>();

  Findings(HedgeAudit audit, HedgeAudit.AuditedSite site) {
    this.audit = audit;
    this.site = site.exposure().site().id();
    this.protection = site.plan().protection();
  }

  void fail(String what) {
    audit.fail(site, what);
  }

  /** An excess that is not a number is a fault too. */
  void atMostZero(double excess, int period, String what) {
    if (!(excess <= audit.tolerance()) && reported.add(what)) {
      fail(String.format(Locale.ROOT, "%s by %.4f at %s", what, excess, label(period)));
    }
  }

  private String label(int period) {
    return audit.horizon().label(period);
  }

  void expectNoMargin() {
    for (int t = 0; t < protection.marginKw().length; t++) {
      atMostZero(Math.abs(protection.marginKw()[t]), t, "the margin differs from none");
    }
  }

  /** Controllers hold the net error within such series, so they must be right too. */
  void expectSeries(String name, IntToDoubleFunction expectedKw) {
    double[] statedKw = protection.series().get(name);
    if (statedKw == null || statedKw.length != audit.horizon().periods()) {
      fail(name + " is missing, or does not fit the periods");
      return;
    }
    for (int t = 0; t < statedKw.length; t++) {
      atMostZero(Math.abs(statedKw[t] - expectedKw.applyAsDouble(t)), t, name + " is off");
    }
  }

  void expectNoRules() {
    if (!protection.rules().isEmpty() || !protection.siteRules().isEmpty()) {
      fail("the plan holds real-time rules that its hedge does not make");
    }
  }

  void expectRecourseCost(double cost) {
    expectCost("the recourse cost", protection.recourseCost(), cost);
  }

  void expectCost(String what, double stated, double found) {
    if (!(Math.abs(stated - found) <= 1e-3 + 1e-6 * Math.abs(found))) {
      fail(String.format(Locale.ROOT, "%s is given as %.4f, but is %.4f", what, stated, found));
    }
  }
}
