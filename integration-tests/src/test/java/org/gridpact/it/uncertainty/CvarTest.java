package org.gridpact.it.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gridpact.api.InputException;
import org.gridpact.api.Samples;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;

class CvarTest {
  private static final String SITE =
      """
      {'id': '%s', 'imbalance': {'shortagePrice': 1, 'surplusPrice': 0}, 'assets': [
        {'id': 'demand', 'type': 'load', 'powerKw': 50},
        {'id': 'unit', 'type': 'generator', 'maxKw': 100, 'cost': {'b': 0}, 'reservePrice': 0.4}]}
      """;

  /** Each site is 10 kW short on one day of four, but never on the same day. */
  private static Case two(String settings) {
    Case problem =
        Planning.read(
            Planning.text(1, "'sites': [" + SITE.formatted("a") + ", " + SITE.formatted("b") + "]"),
            "{'hedge': {'type': 'cvar', 'confidence': 0.75, " + settings + "}}");
    problem = Sampled.with(problem, "a", "demand", Sampled.of(10, 0, 0, 0));
    return Sampled.with(problem, "b", "demand", Sampled.of(0, 10, 0, 0));
  }

  @Test
  void buysReserveOnlyWhenTheTailWeighsEnough() {
    // A kW of reserve costs 0.4, and saves a quarter of the mean's weight and all of the tail's.
    Plan neutral = Planning.plan(two("'riskWeight': 0.1"));
    assertThat(neutral.objective()).isCloseTo(2 * 10 * (0.9 * 0.25 + 0.1), within(1e-5));
    assertThat(neutral.recourseCost()).isCloseTo(neutral.objective(), within(1e-5));
    Plan averse = Planning.plan(two("'riskWeight': 0.5"));
    assertThat(averse.objective()).isCloseTo(2 * 10 * 0.4, within(1e-5));
    assertThat(averse.recourseCost()).isCloseTo(0, within(1e-5));
  }

  @Test
  void networkScopeGainsFromBadDaysThatDoNotCoincide() {
    Plan pooled = Planning.plan(two("'riskWeight': 0.5, 'scope': 'network'"));
    assertThat(pooled.objective()).isCloseTo(0.5 * 5 + 0.5 * 10, within(1e-5));
  }

  /** Planning fails unless a replay of each scenario, by other code, agrees with the program. */
  @Test
  void rampsAndStoresHoldInEveryScenario() {
    for (int seed = 0; seed < 10; seed++) {
      RandomSite site = new RandomSite(seed, true);
      double before = Double.NEGATIVE_INFINITY;
      for (double weight : new double[] {0, 0.6, 1}) {
        String hedge = "'cvar', 'scenarios': 12, 'confidence': 0.7, 'riskWeight': " + weight;
        Plan plan = Planning.plan(site.under(hedge, "'box'"));
        assertThat(plan.status()).as("seed %d", seed).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.objective()).as("seed %d", seed).isGreaterThan(before - 1e-4);
        before = plan.objective();
      }
    }
  }

  @Test
  void samplesOfDifferentDaysAreRefusedUnlessScenariosAreDrawn() {
    Samples three = Sampled.of(0, 10, 0);
    Case uneven = Sampled.with(two("'scope': 'network'"), "b", "demand", three);
    assertThatThrownBy(() -> Planning.plan(uneven))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"demand\" of site \"b\" has 3", "scenarios");
    Case drawn =
        Sampled.with(
            two("'scope': 'network', 'scenarios': 50, 'reduceTo': 9"), "b", "demand", three);
    assertThat(Planning.plan(drawn).objective())
        .isPositive()
        .isEqualTo(Planning.plan(drawn).objective());
  }
}
