package org.gridpact.engine.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.jspecify.annotations.Nullable;

/** Checks that a plan has the parts of its case, so that their contents can be audited. */
final class Shapes {
  private final int periods;
  private final List<String> faults = new ArrayList<>();

  Shapes(int periods) {
    this.periods = periods;
  }

  List<String> faults() {
    return faults;
  }

  void site(Site site, @Nullable SitePlan plan) {
    if (plan == null) {
      faults.add("The plan lacks the site " + site.id() + ".");
      return;
    }
    for (Asset asset : site.assets()) {
      AssetPlan planned = plan.assets().get(asset.id());
      String name = site.id() + "/" + asset.id();
      if (planned == null || !planned.series().containsKey("powerKw")) {
        faults.add("The plan lacks the power of " + name + ".");
      } else {
        all(name, planned.series());
      }
    }
    if (plan.assets().size() > site.assets().size()) {
      faults.add("The plan has assets at " + site.id() + " that the case has not.");
    }
    series(site.id(), "marginKw", plan.protection().marginKw());
    all(site.id(), plan.series());
    plan.tables().forEach((name, table) -> all(site.id() + " " + name, table));
  }

  void link(Link link, @Nullable LinkPlan plan) {
    if (plan == null) {
      faults.add("The plan lacks the link " + link.id() + ".");
    } else {
      series(link.id(), "flowKw", plan.flowKw());
      series(link.id(), "flowKvar", plan.flowKvar());
    }
  }

  private void all(String owner, Map<String, double[]> series) {
    series.forEach((name, values) -> series(owner, name, values));
  }

  private void series(String owner, String name, double[] values) {
    boolean finite = true;
    for (double value : values) {
      finite &= Double.isFinite(value);
    }
    if (values.length != periods || !finite) {
      faults.add(owner + ": " + name + " does not hold " + periods + " finite numbers.");
    }
  }
}
