package org.gridpact.engine.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.asset.NetworkModel;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.engine.Run;

/** Rechecks one site's assets, link ends, balance and bill. */
final class SiteCheck {
  /** A watt, or a millionth of the site's largest power if that is more. */
  private static final double TOLERANCE_KW = 1e-3;

  private static final double TOLERANCE_SHARE = 1e-6;

  /** One end of a planned link: sign is +1 at its {@code to} end. */
  record End(Link link, LinkPlan plan, int sign) {}

  private final Run run;
  private final Site site;
  private final SitePlan plan;
  private final PartCheck.Context context;
  private final Injections injections;
  private final Map<String, Flexibility> flexibility = new LinkedHashMap<>();

  SiteCheck(Run run, Site site, SitePlan plan, List<String> faults) {
    this.run = run;
    this.site = site;
    this.plan = plan;
    this.context = new PartCheck.Context(run.problem().horizon(), tolerance(plan), faults);
    Choice network = site.network();
    Settings settings = network == null ? Settings.of(Map.of()) : network.settings();
    String root =
        network == null ? "" : run.provider(NetworkModel.class, network).buses(settings).get(0);
    this.injections = new Injections(site, settings, root, plan, context);
  }

  static double tolerance(SitePlan plan) {
    double largest = 0;
    for (AssetPlan asset : plan.assets().values()) {
      for (double kw : asset.powerKw()) {
        largest = Math.max(largest, Math.abs(kw));
      }
    }
    return Math.max(TOLERANCE_KW, TOLERANCE_SHARE * largest);
  }

  HedgeAudit.AuditedSite check(List<End> ends) {
    double bill = plan.protection().recourseCost();
    for (Asset asset : site.assets()) {
      bill += checkAsset(asset);
    }
    for (End end : ends) {
      bill += checkLink(end);
    }
    int periods = context.horizon().periods();
    injections.add(null, -1, plan.protection().marginKw(), new double[periods]);
    Choice network = site.network();
    if (network == null) {
      for (int t = 0; t < periods; t++) {
        injections.within("the power balance", t, injections.injectedKw("")[t], 0, 0);
      }
    } else {
      run.provider(NetworkModel.class, network).audit(injections);
    }
    injections.sameMoney("the cost", plan.cost(), bill);
    return new HedgeAudit.AuditedSite(run.exposure(site.id()), flexibility, plan);
  }

  private double checkAsset(Asset asset) {
    AssetPlan planned = Objects.requireNonNull(plan.assets().get(asset.id()));
    AssetCheck check = new AssetCheck(site, asset, planned, context);
    run.model(asset).audit(check);
    check.sameMoney("the cost", planned.cost(), check.billed());
    check.flexibility().ifPresent(offer -> flexibility.put(asset.id(), offer));
    injections.add(asset.bus(), 1, planned.powerKw(), check.series("reactiveKvar"));
    return check.billed();
  }

  private double checkLink(End end) {
    Link link = end.link();
    double[] kw = end.plan().flowKw();
    double[] kvar = end.plan().flowKvar();
    PartCheck check = new PartCheck(link.id(), Settings.of(Map.of()), context);
    double fee = 0;
    for (int t = 0; t < kw.length; t++) {
      check.within("flowKw", t, kw[t], -link.maxKw()[t], link.maxKw()[t]);
      check.within("flowKvar", t, kvar[t], -link.maxKvar()[t], link.maxKvar()[t]);
      fee += context.horizon().stepHours() * link.feePrice()[t] * Math.abs(kw[t]);
    }
    injections.add(end.sign() > 0 ? link.toBus() : link.fromBus(), end.sign(), kw, kvar);
    return fee / 2;
  }
}
