package org.gridpact.it.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.harness.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
  private static final Set<String> DECISIONS = Set.of("powerKw", "energyKwh", "on", "shedKw");

  @ParameterizedTest
  @ValueSource(strings = {"commitment", "feeder"})
  void catchesAChangeToAnyDecision(String example) {
    Case problem = Planning.read(Product.example(example), "{}");
    Plan plan = Planning.plan(problem);
    List<double[]> series = new ArrayList<>();
    for (SitePlan site : plan.sites().values()) {
      for (AssetPlan asset : site.assets().values()) {
        DECISIONS.stream()
            .filter(asset.series()::containsKey)
            .forEach(n -> series.add(asset.get(n)));
      }
      series.add(site.protection().marginKw());
      series.addAll(site.tables().getOrDefault("voltagePu", Map.of()).values());
    }
    plan.links().values().forEach(link -> series.add(link.flowKw()));
    assertThat(series).hasSizeGreaterThan(25);
    Random random = new Random(1);
    for (double[] values : series) {
      int t = random.nextInt(values.length);
      double kept = values[t];
      for (double wrong : new double[] {kept + 0.5, kept - 0.5, Double.NaN}) {
        values[t] = wrong;
        assertThat(faults(problem, plan)).isNotEmpty();
      }
      values[t] = kept;
    }
    assertThat(faults(problem, plan)).isEmpty();
  }

  @Test
  void refusesAPlanMadeForOtherPrices() {
    String json =
        Planning.site(
            1,
            "{'id': 'load', 'type': 'load', 'powerKw': 10}",
            "{'id': 'grid', 'type': 'grid', 'maxImportKw': 50, 'buyPrice': 0.2}");
    assertThat(faults(Planning.read(json.replace("0.2", "0.3"), "{}"), Planning.plan(json)))
        .contains("home/grid: the cost is 2.0000, but it adds up to 3.0000.");
  }

  private static List<String> faults(Case problem, Plan plan) {
    return Planning.service(Planner.class).validate(problem, plan, Planning.providers()).faults();
  }
}
