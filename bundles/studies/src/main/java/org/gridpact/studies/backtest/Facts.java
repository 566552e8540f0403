package org.gridpact.studies.backtest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.TimeSeries;

/** Takes what really happened from the histories, and counts where they do not tell. */
final class Facts {
  private long values;
  private long gaps;

  /** An asset's powers that are to be forecast, by their key. */
  static Map<String, ForecastSource> sources(Settings settings) {
    Map<String, ForecastSource> sources = new LinkedHashMap<>();
    settings
        .values()
        .forEach(
            (key, value) -> {
              if (value instanceof ForecastSource source) {
                sources.put(key, source);
              }
            });
    return sources;
  }

  /** The forecast case with the metered values in place of the forecasts, except in gaps. */
  Case actual(Case stated, Case expected, int periodsFollowed) {
    List<Site> sites = new ArrayList<>();
    for (int s = 0; s < stated.sites().size(); s++) {
      Site site = expected.sites().get(s);
      List<Asset> assets = new ArrayList<>();
      for (int a = 0; a < site.assets().size(); a++) {
        Settings settings = site.assets().get(a).settings();
        for (Map.Entry<String, ForecastSource> source :
            sources(stated.sites().get(s).assets().get(a).settings()).entrySet()) {
          double[] kw = settings.series(source.getKey());
          TimeSeries history = Objects.requireNonNull(source.getValue().history());
          overwrite(kw, history, stated.horizon(), periodsFollowed);
          settings = settings.with(source.getKey(), kw);
        }
        assets.add(site.assets().get(a).withSettings(settings));
      }
      sites.add(site.withAssets(assets));
    }
    return expected.withSites(sites);
  }

  private void overwrite(double[] kw, TimeSeries history, Horizon horizon, int periodsFollowed) {
    long first = Duration.between(history.start(), horizon.start()).dividedBy(history.step());
    values += periodsFollowed;
    for (int t = 0; t < kw.length; t++) {
      long at = first + t;
      if (at >= 0 && at < history.values().length && !Double.isNaN(history.values()[(int) at])) {
        kw[t] = Math.max(0, history.values()[(int) at]);
      } else if (t < periodsFollowed) {
        gaps++;
      }
    }
  }

  double gapShare() {
    return (double) gaps / values;
  }
}
