package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.junit.jupiter.api.Test;

/** What every uncertainty set must do, for a load and a solar roof that have samples. */
public abstract class UncertaintySetContract {
  private static final double ROUNDING_KW = 1e-6;
  private static final Horizon HORIZON = MadeUpErrors.HORIZON;

  /** For subclasses. */
  protected UncertaintySetContract() {}

  protected abstract UncertaintySet set();

  /** Valid settings, which between them use every feature. Defaults are filled in. */
  protected abstract List<Settings> examples();

  private List<Settings> filled() {
    assertThat(examples()).as("examples").isNotEmpty();
    return examples().stream().map(this::filled).toList();
  }

  private Settings filled(Settings settings) {
    return settings.withDefaults(set().describe().settings(), HORIZON.periods());
  }

  @Test
  public void describesEverySettingThatItIsGiven() {
    List<String> names = set().describe().settings().stream().map(Setting::name).toList();
    assertThat(names).doesNotHaveDuplicates().doesNotContain("type");
    for (Settings settings : filled()) {
      assertThat(names).containsAll(settings.values().keySet());
      assertThat(set().check(settings, HORIZON)).isEmpty();
      set().checkErrors(MadeUpErrors.sampled(20), settings);
    }
  }

  @Test
  public void staysWithinIntervalsThatArePhysicallyPossible() {
    for (Settings settings : filled()) {
      List<ErrorSource> errors = MadeUpErrors.sampled(20);
      Polyhedron shaped = set().shape(errors, settings, HORIZON, Control.NONE);
      for (int i = 0; i < errors.size(); i++) {
        for (int t = 0; t < HORIZON.periods(); t++) {
          Expression errorKw = shaped.errorsKw()[i][t];
          double forecastKw = errors.get(i).forecastKw()[t];
          assertThat(shaped.lowKw()[i][t])
              .isBetween(-forecastKw - ROUNDING_KW, least(shaped, errorKw) + ROUNDING_KW);
          assertThat(shaped.highKw()[i][t])
              .isBetween(
                  -least(shaped, errorKw.negated()) - ROUNDING_KW,
                  errors.get(i).capacityKw() - forecastKw + ROUNDING_KW);
        }
      }
    }
  }

  @Test
  public void givesTheSameSetEveryTimeAndLeavesItsInputAlone() {
    for (Settings settings : filled()) {
      List<ErrorSource> errors = MadeUpErrors.sampled(60);
      assertThat(set().shape(errors, settings, HORIZON, Control.NONE))
          .usingRecursiveComparison()
          .isEqualTo(set().shape(errors, settings, HORIZON, Control.NONE));
      assertThat(errors).usingRecursiveComparison().isEqualTo(MadeUpErrors.sampled(60));
    }
  }

  @Test
  public void growsWithItsSize() {
    List<ErrorSource> errors = MadeUpErrors.sampled(60);
    for (Settings settings : filled()) {
      set().size(errors, settings, HORIZON).ifPresent(size -> expectGrowth(errors, settings, size));
    }
  }

  private void expectGrowth(List<ErrorSource> errors, Settings settings, UncertaintySet.Size size) {
    List<Double> worstKw = new ArrayList<>();
    for (double share : new double[] {0, 0.3, 0.7, 1}) {
      double value = size.smallest() + share * (size.largest() - size.smallest());
      Polyhedron shaped =
          set().shape(errors, filled(settings.with(size.setting(), value)), HORIZON, Control.NONE);
      double shortfallKw = -least(shaped, shaped.errorsKw()[1][2].minus(shaped.errorsKw()[0][2]));
      assertThat(worstKw).allMatch(smaller -> smaller <= shortfallKw + ROUNDING_KW);
      worstKw.add(shortfallKw);
    }
    assertThat(worstKw.get(3))
        .as("the shortfall at the largest size")
        .isGreaterThan(worstKw.get(0));
  }

  /** Fails if the set is empty or not bounded. */
  private static double least(Polyhedron set, Expression value) {
    LinearBench bench = new LinearBench();
    for (int j = 0; j < set.lower().length; j++) {
      bench.column(set.lower()[j], set.upper()[j]);
    }
    set.constraints().forEach(bench::require);
    return value.valueAt(bench.minimise(value));
  }
}
