package org.gridpact.assets;

import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetAudit;

/** Rechecks a load's plan. */
final class LoadAudit {
  private LoadAudit() {}

  static void run(AssetAudit asset) {
    Settings settings = asset.settings();
    double[] demand = settings.series("powerKw");
    int periods = demand.length;
    double[] ratio = settings.series("reactiveRatio");
    double[] shedPrice = Periods.orElse(settings, "shedPrice", periods, 0);
    double[] cutShare = Periods.nested(settings, "response", "maxShare", periods);
    double[] riseShare = Periods.nested(settings, "response", "maxIncreaseShare", periods);
    double[] cutPrice = Periods.nested(settings, "response", "price", periods);
    double[] fixedPrice = Periods.nested(settings, "response", "fixedPrice", periods);
    double[] risePrice =
        settings.has("response") && settings.group("response").has("increasePrice")
            ? settings.group("response").series("increasePrice")
            : cutPrice;
    double[] power = asset.series("powerKw");
    double[] kvar = asset.series("reactiveKvar");
    double[] shed = asset.series("shedKw");
    double[] cut = asset.series("responseKw");
    double[] rise = asset.series("increaseKw");
    double[] called = asset.series("responseCalled");
    for (int t = 0; t < periods; t++) {
      double open = fixedPrice[t] == 0 || called[t] == 1 ? demand[t] : 0;
      asset.within("shedKw", t, shed[t], 0, settings.has("shedPrice") ? demand[t] : 0);
      asset.within("responseKw", t, cut[t], 0, cutShare[t] * open);
      asset.within("increaseKw", t, rise[t], 0, riseShare[t] * open);
      asset.within("the lesser of cut and increase", t, Math.min(cut[t], rise[t]), 0, 0);
      double served = demand[t] - shed[t] - cut[t] + rise[t];
      asset.within("the power served", t, -power[t], Math.max(0, served), served);
      if (asset.onNetwork()) {
        asset.within("reactiveKvar", t, kvar[t], ratio[t] * power[t], ratio[t] * power[t]);
      }
      asset.bill(
          asset.horizon().stepHours()
              * (shedPrice[t] * shed[t]
                  + cutPrice[t] * cut[t]
                  + risePrice[t] * rise[t]
                  + (called[t] == 1 ? fixedPrice[t] : 0)));
    }
  }
}
