package org.gridpact.engine.audit;

import java.util.HashMap;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.NetworkAudit;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.SitePlan;
import org.jspecify.annotations.Nullable;

/** What a plan puts into each bus of a site. */
final class Injections extends PartCheck implements NetworkAudit {
  private final SitePlan plan;
  private final String root;
  private final Map<String, double[]> kw = new HashMap<>();
  private final Map<String, double[]> kvar = new HashMap<>();

  Injections(Site site, Settings network, String root, SitePlan plan, Context context) {
    super(site.id(), network, context);
    this.plan = plan;
    this.root = root;
  }

  /** Adds to a bus; to the root if none is named, or the site has no network. */
  void add(@Nullable String bus, int sign, double[] addedKw, double[] addedKvar) {
    String name = bus == null || root.isEmpty() ? root : bus;
    double[] sumKw = injectedKw(name);
    double[] sumKvar = injectedKvar(name);
    for (int t = 0; t < sumKw.length; t++) {
      sumKw[t] += sign * addedKw[t];
      sumKvar[t] += sign * addedKvar[t];
    }
  }

  @Override
  public double[] injectedKw(String bus) {
    return kw.computeIfAbsent(bus, name -> new double[horizon().periods()]);
  }

  @Override
  public double[] injectedKvar(String bus) {
    return kvar.computeIfAbsent(bus, name -> new double[horizon().periods()]);
  }

  @Override
  public SitePlan plan() {
    return plan;
  }
}
