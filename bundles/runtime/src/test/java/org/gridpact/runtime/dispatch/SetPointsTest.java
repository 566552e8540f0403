package org.gridpact.runtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.runtime.Orders;
import org.junit.jupiter.api.Test;

class SetPointsTest {
  private static double[] both(double value) {
    return new double[] {value, value};
  }

  private static AssetPlan asset(Role role, double kw, Map<String, double[]> more) {
    Map<String, double[]> series = new HashMap<>(more);
    series.put("powerKw", both(kw));
    return new AssetPlan("any", role, series, Map.of());
  }

  private static Rule rule(double kw, double response, double minKw, double maxKw) {
    return new Rule(both(kw), both(response), both(minKw), both(maxKw), Map.of());
  }

  /** A load of 100 kW, met by 30 of sun, 50 from a generator and 20 from the grid. */
  private static Map<String, Double> ordered(
      Protection protection, double curtailedKw, Map<String, Double> measured) {
    Map<String, AssetPlan> assets = new LinkedHashMap<>();
    assets.put(
        "load", asset(Role.DEMAND, -100, Map.of("errorLowKw", both(-10), "errorHighKw", both(10))));
    assets.put("pv", asset(Role.RENEWABLE, 30, Map.of("curtailedKw", both(curtailedKw))));
    assets.put("engine", asset(Role.GENERATOR, 50, Map.of()));
    assets.put("grid", asset(Role.GRID, 20, Map.of()));
    SitePlan site = new SitePlan(0, assets, protection, Map.of(), Map.of());
    return new SetPoints(
            site, 1, measured, (asset, period) -> asset.equals("load") ? -104 : Double.NaN)
        .all().stream().collect(Collectors.toMap(Orders.SetPoint::asset, Orders.SetPoint::powerKw));
  }

  private static Protection adjustable(Rule engine) {
    return new Protection(
        both(0),
        0,
        Map.of("engine", engine),
        Map.of("shortage", rule(5, -0.25, 0, 99), "surplus", rule(5, 0, 0, 99)),
        Map.of(Protection.NET_ERROR_LOW, both(-20), Protection.NET_ERROR_HIGH, both(20)));
  }

  @Test
  void theRuleSharesAShortfallAndTheSiteBalances() {
    assertThat(ordered(adjustable(rule(50, -0.75, 0, 99)), 0, Map.of("load", -106.0, "pv", 28.0)))
        .isEqualTo(Map.of("engine", 56.0, "grid", 22.0));
  }

  @Test
  void anErrorBeyondTheSetMovesNothingFurther() {
    assertThat(ordered(adjustable(rule(50, -0.75, 0, 99)), 0, Map.of("load", -500.0)))
        .containsEntry("engine", 65.0);
    assertThat(ordered(adjustable(rule(50, -0.75, 0, 55)), 0, Map.of("load", -110.0)))
        .containsEntry("engine", 55.0);
  }

  @Test
  void aFullRuleRemembersEachAssetsOwnError() {
    Rule full =
        new Rule(
            both(50), both(0), both(0), both(99), Map.of("load", new double[][] {{1}, {0.5, 1}}));
    assertThat(ordered(adjustable(full), 0, Map.of("load", -130.0)))
        .containsEntry("engine", 50 + 0.5 * 4 + 10);
  }

  @Test
  void aRenewableIsCappedOnlyWhileItIsCurtailed() {
    assertThat(ordered(Protection.none(2), 0, Map.of("pv", 40.0)))
        .isEqualTo(Map.of("engine", 50.0, "grid", 20.0));
    assertThat(ordered(adjustable(rule(50, -0.75, 0, 99)), 15, Map.of("pv", 40.0)))
        .containsEntry("pv", 30.0)
        .containsEntry("engine", 50.0);
  }

  @Test
  void aMarginIsImportedOnlyWhenTheShortfallComes() {
    Protection margin = new Protection(both(12), 0, Map.of(), Map.of(), Map.of());
    assertThat(ordered(margin, 0, Map.of("load", -100.0))).containsEntry("grid", 8.0);
    assertThat(ordered(margin, 0, Map.of("load", -105.0))).containsEntry("grid", 13.0);
    assertThat(ordered(margin, 0, Map.of("load", -150.0))).containsEntry("grid", 20.0);
  }
}
