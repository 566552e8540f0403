package org.gridpact.assets;

import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetAudit;

/** Rechecks a grid connection's plan. */
final class GridAudit {
  private GridAudit() {}

  static void run(AssetAudit asset) {
    Settings settings = asset.settings();
    double[] power = asset.series("powerKw");
    double[] kvar = asset.series("reactiveKvar");
    double[] on = settings.series("connected");
    double[] in = settings.series("maxImportKw");
    double[] out = settings.series("maxExportKw");
    double[] range = settings.series("maxKvar");
    double[] buy = settings.series("buyPrice");
    double[] sell = settings.series("sellPrice");
    double highest = 0;
    for (int t = 0; t < power.length; t++) {
      asset.within("powerKw", t, power[t], -out[t] * on[t], in[t] * on[t]);
      asset.within("reactiveKvar", t, kvar[t], -range[t] * on[t], range[t] * on[t]);
      asset.bill(asset.horizon().stepHours() * power[t] * (power[t] > 0 ? buy[t] : sell[t]));
      highest = Math.max(highest, power[t]);
    }
    asset.bill(
        settings.number("peakPrice") * Math.max(0, highest - settings.number("peakSoFarKw")));
  }
}
