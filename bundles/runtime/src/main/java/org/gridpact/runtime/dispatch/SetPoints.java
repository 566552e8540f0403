package org.gridpact.runtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.runtime.Orders;

/** Applies a site's real-time rules to what is measured, in one period. */
final class SetPoints {
  /** An asset's mean measured power in an earlier period of the plan; NaN if it is not known. */
  @FunctionalInterface
  interface Memory {
    double meanKw(String asset, int period);
  }

  private static final double NOTHING_KW = 1e-3;

  private final SitePlan site;
  private final int period;
  private final Map<String, Double> measuredKw;
  private final Memory memory;
  private final double netErrorKw;

  /** The part of the net error for which the rules were made, and so keep every limit. */
  private final double coveredKw;

  SetPoints(SitePlan site, int period, Map<String, Double> measuredKw, Memory memory) {
    this.site = site;
    this.period = period;
    this.measuredKw = measuredKw;
    this.memory = memory;
    double sum = 0;
    for (String asset : site.assets().keySet()) {
      sum += deviationKw(asset, period);
    }
    netErrorKw = sum;
    Map<String, double[]> series = site.protection().series();
    coveredKw =
        clamp(
            sum,
            at(series, Protection.NET_ERROR_LOW, period, Double.NEGATIVE_INFINITY),
            at(series, Protection.NET_ERROR_HIGH, period, Double.POSITIVE_INFINITY));
  }

  double netErrorKw() {
    return netErrorKw;
  }

  /** The uncertain assets to which the rules would react, were they measured. */
  List<String> unmeasured() {
    if (site.protection().rules().isEmpty()) {
      return List.of();
    }
    return site.assets().entrySet().stream()
        .filter(asset -> asset.getValue().series().containsKey("errorLowKw"))
        .map(Map.Entry::getKey)
        .filter(asset -> !measuredKw.containsKey(asset))
        .toList();
  }

  List<Orders.SetPoint> all() {
    List<Orders.SetPoint> points = new ArrayList<>();
    boolean balanced = false;
    for (Map.Entry<String, AssetPlan> entry : site.assets().entrySet()) {
      AssetPlan asset = entry.getValue();
      double plannedKw = asset.powerKw()[period];
      Rule rule = site.protection().rules().get(entry.getKey());
      double powerKw = rule == null ? plannedKw : apply(rule);
      if (asset.role() == Role.GRID && !balanced) {
        balanced = true;
        powerKw = withImbalance(powerKw);
      }
      if (isOrdered(asset)) {
        points.add(new Orders.SetPoint(entry.getKey(), asset.role(), powerKw, plannedKw));
      }
    }
    return points;
  }

  /** A cap at the forecast would throw away a renewable's good luck, and a load's just annoy. */
  private boolean isOrdered(AssetPlan asset) {
    return (asset.role() != Role.RENEWABLE && asset.role() != Role.DEMAND) || isCut(asset, period);
  }

  private static boolean isCut(AssetPlan asset, int t) {
    return Stream.of("curtailedKw", "shedKw", "responseKw", "increaseKw")
        .anyMatch(name -> at(asset.series(), name, t, 0) > NOTHING_KW);
  }

  /**
   * The connection carries the hedge's shortage and surplus. The margin is a demand that does not
   * exist until the shortfall does, so it is not imported before then.
   */
  private double withImbalance(double plannedKw) {
    Protection protection = site.protection();
    Rule shortage = protection.siteRules().get("shortage");
    Rule surplus = protection.siteRules().get("surplus");
    double marginKw = Math.max(0, protection.marginKw()[period]);
    double unusedKw = clamp(marginKw + netErrorKw, 0, marginKw);
    return plannedKw
        - Math.min(unusedKw, Math.max(0, plannedKw))
        + (shortage == null ? 0 : apply(shortage))
        - (surplus == null ? 0 : apply(surplus));
  }

  private double apply(Rule rule) {
    double kw = rule.setPointKw()[period] + rule.responsePerKw()[period] * coveredKw;
    for (Map.Entry<String, double[][]> source : rule.memory().entrySet()) {
      double[] responses = source.getValue()[period];
      for (int t = 0; t <= period && t < responses.length; t++) {
        if (responses[t] != 0) {
          kw += responses[t] * errorKw(source.getKey(), t);
        }
      }
    }
    return clamp(kw, rule.minKw()[period], rule.maxKw()[period]);
  }

  /** An asset's own error, actual minus forecast, within the interval that was planned for. */
  private double errorKw(String id, int t) {
    AssetPlan asset = site.assets().get(id);
    if (asset == null) {
      return 0;
    }
    return clamp(
        (asset.role() == Role.DEMAND ? -1 : 1) * deviationKw(id, t),
        at(asset.series(), "errorLowKw", t, Double.NEGATIVE_INFINITY),
        at(asset.series(), "errorHighKw", t, Double.POSITIVE_INFINITY));
  }

  /** How much more than planned a load or a renewable puts into the site; 0 if not measured. */
  private double deviationKw(String id, int t) {
    AssetPlan asset = site.assets().get(id);
    if (asset == null || (asset.role() != Role.DEMAND && asset.role() != Role.RENEWABLE)) {
      return 0;
    }
    double actualKw = t == period ? measuredKw.getOrDefault(id, Double.NaN) : memory.meanKw(id, t);
    double deviationKw = Double.isNaN(actualKw) ? 0 : actualKw - asset.powerKw()[t];
    // Above a curtailed schedule, the excess is our own release and no error.
    return asset.role() == Role.RENEWABLE && isCut(asset, t)
        ? Math.min(0, deviationKw)
        : deviationKw;
  }

  private static double at(Map<String, double[]> series, String name, int t, double ifAbsent) {
    double[] values = series.get(name);
    return values == null ? ifAbsent : values[t];
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }
}
