package org.gridpact.io.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.Place;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.io.text.Words;

/** Warns of values that look a thousand times off, as when W are taken for kW. */
final class Magnitudes {
  /** A power this far above the sum of a site's limits cannot be meant. */
  private static final double ABOVE = 30;

  /** Limits are often generous, so a power must be further below the smallest. */
  private static final double BELOW = 300;

  /** Currencies in which a kWh costs well under one unit. */
  private static final Set<String> STRONG =
      Set.of("EUR", "USD", "GBP", "CHF", "AUD", "CAD", "NZD", "SGD");

  private record Power(Place place, double peakKw, boolean fromFile) {}

  private final Scope scope;
  private final Map<String, List<Setting>> described = new HashMap<>();
  private final List<Power> powers = new ArrayList<>();
  private final List<Double> limitsKw = new ArrayList<>();

  private Magnitudes(Scope scope) {
    this.scope = scope;
  }

  static void warn(Scope scope, List<Site> sites, List<Link> links) {
    Map<String, Double> linkedKw = new HashMap<>();
    for (Link link : links) {
      linkedKw.merge(link.from(), peak(link.maxKw()), Double::sum);
      linkedKw.merge(link.to(), peak(link.maxKw()), Double::sum);
    }
    Magnitudes magnitudes = new Magnitudes(scope);
    for (Site site : sites) {
      magnitudes.site(site, linkedKw.getOrDefault(site.id(), 0.0));
    }
  }

  private void site(Site site, double linkedKw) {
    powers.clear();
    limitsKw.clear();
    limit(linkedKw);
    for (Asset asset : site.assets()) {
      List<Setting> settings =
          described.computeIfAbsent(
              asset.type(),
              type ->
                  scope
                      .providers
                      .get(ComponentModel.class, type, site.place())
                      .describe()
                      .settings());
      for (Setting setting : settings) {
        note(setting, asset.settings());
      }
    }
    if (limitsKw.isEmpty()) {
      return;
    }
    double totalKw = 0;
    for (double limitKw : limitsKw) {
      totalKw += limitKw;
    }
    double smallestKw = Collections.min(limitsKw);
    for (Power power : powers) {
      if (power.peakKw() > ABOVE * totalKw) {
        warn(power, "all of the site's limits add up to " + Words.number(totalKw), "W");
      } else if (power.fromFile() && power.peakKw() * powers.size() * BELOW < smallestKw) {
        warn(power, "the site's smallest limit is " + Words.number(smallestKw), "MW");
      }
    }
  }

  private void warn(Power power, String beside, String unit) {
    scope.warnings.add(
        power.place().path()
            + " peaks at "
            + Words.number(power.peakKw())
            + " kW, while "
            + beside
            + " kW: it looks 1,000 times off. If it is in "
            + unit
            + ", "
            + (power.fromFile() ? "set \"unit\": \"" + unit + "\"." : "write it in kW."));
  }

  private void limit(double limitKw) {
    if (limitKw > 0) {
      limitsKw.add(limitKw);
    }
  }

  private void note(Setting setting, Settings settings) {
    Object value = settings.values().get(setting.name());
    boolean isLimit = setting.name().startsWith("max") || setting.name().startsWith("capacity");
    if (setting.unit() == Unit.KW && isLimit) {
      limit(
          value instanceof double[] series
              ? peak(series)
              : value instanceof Double number ? number : 0);
    } else if (setting.unit() == Unit.KW && value instanceof double[] series && peak(series) > 0) {
      powers.add(
          new Power(
              settings.place(setting.name()), peak(series), scope.fromFiles.contains(series)));
    } else if (setting.unit() == Unit.PRICE_PER_KWH
        && value instanceof double[] series
        && scope.fromFiles.contains(series)) {
      price(series, settings.place(setting.name()));
    }
  }

  private void price(double[] series, Place place) {
    double mean = 0;
    for (double value : series) {
      mean += Math.abs(value) / series.length;
    }
    boolean high = mean > (STRONG.contains(scope.currency) ? 8 : 5000);
    if (high || mean > 0 && mean < 5e-4) {
      scope.warnings.add(
          place.path()
              + " averages "
              + Words.number(mean)
              + " "
              + scope.currency
              + " per kWh: it looks 1,000 times off. "
              + (high
                  ? "If it is per MWh, set \"unit\": \"" + scope.currency + "/MWh\"."
                  : "A unit in the header is converted before \"scale\" applies."));
    }
  }

  private static double peak(double[] series) {
    double peak = 0;
    for (double value : series) {
      peak = Math.max(peak, Math.abs(value));
    }
    return peak;
  }
}
