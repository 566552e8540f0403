package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.uncertainty.Hedge;
import org.junit.jupiter.api.Test;

/**
 * What every hedge must do. It protects one small site, under a set that is none of the built-in
 * ones, and its own audit must agree with that plan and refuse a falsified one.
 */
public abstract class HedgeContract {
  /** For subclasses. */
  protected HedgeContract() {}

  protected abstract Hedge hedge();

  /** Valid settings, which between them use every feature. Defaults are filled in. */
  protected abstract List<Settings> examples();

  private List<Settings> filled() {
    assertThat(examples()).as("examples").isNotEmpty();
    int periods = MadeUpErrors.HORIZON.periods();
    return examples().stream()
        .map(settings -> settings.withDefaults(hedge().describe().settings(), periods))
        .toList();
  }

  @Test
  public void describesEverySettingThatItIsGiven() {
    List<String> names = hedge().describe().settings().stream().map(Setting::name).toList();
    assertThat(names).doesNotHaveDuplicates().doesNotContain("type");
    for (Settings settings : filled()) {
      assertThat(names).containsAll(settings.values().keySet());
      assertThat(hedge().check(settings, MadeUpErrors.HORIZON)).isEmpty();
    }
  }

  @Test
  public void reportsWhatItAddedAndItsAuditAgrees() {
    for (Settings settings : filled()) {
      HedgeBench bench = new HedgeBench(hedge(), settings, true);
      Protection protection = bench.protection();
      assertThat(protection.recourseCost()).isCloseTo(bench.modelledCost(), within(1e-4));
      for (int t = 0; t < MadeUpErrors.HORIZON.periods(); t++) {
        assertThat(protection.marginKw()[t]).isCloseTo(bench.plannedMarginKw(t), within(1e-6));
      }
      assertThat(bench.audit(protection, 1)).isEmpty();
    }
  }

  @Test
  public void passesOverASiteWithNothingUncertain() {
    for (Settings settings : filled()) {
      HedgeBench bench = new HedgeBench(hedge(), settings, false);
      assertThat(bench.protection().recourseCost()).isZero();
      assertThat(bench.audit(bench.protection(), 1)).isEmpty();
    }
  }

  @Test
  public void auditRefusesAFalseCostOrMargin() {
    for (Settings settings : filled()) {
      HedgeBench bench = new HedgeBench(hedge(), settings, true);
      Protection own = bench.protection();
      double[] smaller = own.marginKw().clone();
      smaller[1] -= 1;
      assertThat(bench.audit(with(own, smaller, own.recourseCost()), 1)).isNotEmpty();
      assertThat(bench.audit(with(own, own.marginKw(), own.recourseCost() - 0.1), 1)).isNotEmpty();
    }
  }

  @Test
  public void auditRefusesAPlanThatLostItsReserves() {
    for (Settings settings : filled()) {
      HedgeBench bench = new HedgeBench(hedge(), settings, true);
      assertThat(bench.audit(bench.protection(), 0).isEmpty())
          .isEqualTo(!hedge().usesFlexibility());
    }
  }

  private static Protection with(Protection own, double[] marginKw, double recourseCost) {
    return new Protection(marginKw, recourseCost, own.rules(), own.siteRules(), own.series());
  }
}
