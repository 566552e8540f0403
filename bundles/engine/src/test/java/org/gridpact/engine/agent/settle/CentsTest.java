package org.gridpact.engine.agent.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gridpact.api.plan.LinkPlan;
import org.junit.jupiter.api.Test;

class CentsTest {
  @Test
  void keepsEverySiteWithinACentAndSparesThoseThatGainNothing() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Map<String, LinkPlan> links = new LinkedHashMap<>();
      Map<String, double[]> exact = new HashMap<>();
      int sites = 2 + seed;
      for (int k = 1; k < 2 * sites - 1; k++) {
        int later = k < sites ? k : 1 + random.nextInt(sites - 1);
        String[] ends = {"s" + random.nextInt(later), "s" + later};
        int flip = random.nextInt(2);
        links.put(
            "l" + k,
            new LinkPlan(ends[flip], ends[1 - flip], new double[] {0, 3, -7}, new double[3], null));
        exact.put("l" + k, new double[] {0, random.nextGaussian(), random.nextGaussian()});
      }
      Map<String, Double> owed = totals(links, exact);
      List<List<String>> groups = TradingGroups.of(links, 0);
      assertThat(groups).hasSize(1);

      Map<String, double[]> rounded =
          Cents.round(
              groups.get(0), links, exact, site -> owed.get(site) + (site.equals("s1") ? 0 : 5));

      for (double[] payment : rounded.values()) {
        assertThat(payment[0]).as("an idle period").isZero();
        assertThat(100 * payment[2]).isCloseTo(Math.rint(100 * payment[2]), within(1e-9));
      }
      Map<String, Double> paid = totals(links, rounded);
      owed.forEach(
          (site, amount) -> assertThat(paid.get(site)).as(site).isCloseTo(amount, within(0.01)));
      assertThat(paid.get("s1")).isLessThanOrEqualTo(owed.get("s1"));
    }
  }

  @Test
  void anIdleLinkJoinsNoGroups() {
    Map<String, LinkPlan> links = new LinkedHashMap<>();
    links.put("ab", new LinkPlan("a", "b", new double[] {4}, new double[1], null));
    links.put("bc", new LinkPlan("b", "c", new double[] {1e-6}, new double[1], null));
    links.put("cd", new LinkPlan("c", "d", new double[1], new double[] {-2}, null));
    assertThat(TradingGroups.of(links, 1e-4)).containsExactly(List.of("ab"), List.of("cd"));
  }

  private static Map<String, Double> totals(
      Map<String, LinkPlan> links, Map<String, double[]> payments) {
    Map<String, Double> totals = new HashMap<>();
    links.forEach(
        (id, link) -> {
          totals.merge(link.to(), Arrays.stream(payments.get(id)).sum(), Double::sum);
          totals.merge(link.from(), -Arrays.stream(payments.get(id)).sum(), Double::sum);
        });
    return totals;
  }
}
