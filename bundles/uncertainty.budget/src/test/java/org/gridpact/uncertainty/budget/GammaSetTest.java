package org.gridpact.uncertainty.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.testkit.UncertaintySetContract;
import org.junit.jupiter.api.Test;

class GammaSetTest extends UncertaintySetContract {
  private static final List<ErrorSource> MIXED =
      List.of(
          Sources.bounded(ErrorSource.Kind.RENEWABLE, 2, 30, 5),
          Sources.bounded(ErrorSource.Kind.RENEWABLE, 2, 8, 5),
          Sources.bounded(ErrorSource.Kind.LOAD, 2, 4, 20));

  @Override
  protected UncertaintySet set() {
    return new GammaSet();
  }

  @Override
  protected List<Settings> examples() {
    return List.of(
        Settings.of(Map.of("gamma", 1.5)),
        Settings.of(Map.of("gamma", 2, "scope", "horizon")),
        Settings.of(Map.of("gamma", Settings.of(Map.of("load", 0.5)))));
  }

  @Test
  void spendsEachBudgetOnTheLargestErrors() {
    assertThat(Sources.net(set(), Map.of("gamma", 1.5), MIXED).low(0)).isCloseTo(-40, within(1e-9));
    Settings renewablesOnly = Settings.of(Map.of("renewable", 1.5));
    assertThat(Sources.net(set(), Map.of("gamma", renewablesOnly), MIXED).low(0))
        .isCloseTo(-34, within(1e-9));
    Region series = Sources.net(set(), Map.of("gamma", new double[] {0, 2}), MIXED);
    assertThat(new double[] {series.low(0), series.low(1)})
        .containsExactly(new double[] {0, -50}, within(1e-9));
    Region day = Sources.net(set(), Map.of("gamma", 3, "scope", "horizon"), MIXED);
    assertThat(day.max(new double[] {-1, -1})).isCloseTo(80, within(1e-9));
  }

  /** Hussain, Bui and Kim 2016, Tables 2 and 4. They print 2.2e-6 for the 2.2e-7 at Γ = 1.5. */
  @Test
  void reproducesThePublishedViolationBounds() {
    ErrorSource wind = Sources.bounded(ErrorSource.Kind.RENEWABLE, 24, 10, 10);
    ErrorSource load = Sources.bounded(ErrorSource.Kind.LOAD, 24, 10, 10);
    double[] single = {0.58, 0.15, 0.012, 2.6e-4, 1.3e-6};
    double[] both = {0.56, 0.056, 4.5e-4, 2.2e-7, 5.8e-12};
    for (int k = 0; k < single.length; k++) {
      assertThat(bound(List.of(wind), k * 0.25) / single[k]).isCloseTo(1, within(0.035));
      assertThat(bound(List.of(wind, load), k * 0.5) / both[k]).isCloseTo(1, within(0.035));
    }
  }

  private double bound(List<ErrorSource> errors, double gamma) {
    Settings settings = Sources.filled(set(), Map.of("gamma", gamma), 24);
    return set().violationBound(errors, settings, Sources.hours(24)).orElseThrow();
  }

  @Test
  void needsExactlyOneSizeAndOneBudgetForTheHorizon() {
    for (Map<String, ?> wrong :
        List.<Map<String, ?>>of(
            Map.of(),
            Map.of("gamma", 1, "reliability", 0.9),
            Map.of("gamma", new double[] {1, 2}, "scope", "horizon"))) {
      assertThat(set().check(Sources.filled(set(), wrong, 2), Sources.hours(2))).hasSize(1);
    }
  }
}
