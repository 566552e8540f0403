package org.gridpact.assets;

import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetAudit;

/** Rechecks a shiftable load's plan. */
final class ShiftableLoadAudit {
  private ShiftableLoadAudit() {}

  static void run(AssetAudit asset) {
    Settings settings = asset.settings();
    double hours = asset.horizon().stepHours();
    double[] power = asset.series("powerKw");
    double[] kvar = asset.series("reactiveKvar");
    double[] max = settings.series("maxKw");
    double[] min = settings.series("minKw");
    double[] wish = Periods.orElse(settings, "preferredKw", power.length, 0);
    double[] discomfort = settings.series("discomfort");
    double wished = 0;
    double given = 0;
    double most = 0;
    double least = 0;
    boolean counting = true;
    for (int t = 0; t < power.length; t++) {
      double use = -power[t];
      asset.within("the power drawn", t, use, min[t], max[t]);
      asset.within("reactiveKvar", t, kvar[t], 0, 0);
      asset.bill(hours * discomfort[t] * (use - wish[t]) * (use - wish[t]));
      wished += hours * wish[t];
      counting &= max[t] > 0 || !settings.flag("dueOnLeaving");
      if (counting) {
        given += hours * use;
        most += hours * max[t];
        least += hours * min[t];
      }
    }
    double delivered = settings.number("deliveredKwh");
    double owed = settings.number("energyKwh", wished) - delivered;
    if (delivered > 0 || settings.flag("dueOnLeaving")) {
      owed = Math.min(most, Math.max(least, owed));
    }
    asset.within("the energy delivered", power.length - 1, given, owed, owed);
  }
}
