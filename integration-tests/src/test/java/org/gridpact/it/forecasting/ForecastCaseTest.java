package org.gridpact.it.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.gridpact.api.Control;
import org.gridpact.api.InputException;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.gridpact.harness.TestBundle;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

/** Cases whose powers are forecast. */
class ForecastCaseTest {
  private static final String GRID =
      "'assets': [{'id': 'grid', 'type': 'grid', 'maxImportKw': 99, 'buyPrice': 1}, ";

  @TempDir Path folder;

  private static Plan plan(Container container, Path file, String strategy) {
    Providers providers = container.service(Catalog.class).snapshot();
    ReadOptions options = ReadOptions.DEFAULT.withStrategy(strategy.replace('\'', '"'));
    Case problem = container.service(CaseReader.class).open(file).read(providers, options);
    return container.service(Planner.class).plan(problem, providers, Control.NONE);
  }

  @Test
  void aVendorsForecasterSeesNoFutureAndIsHeldToTheLimits() throws Exception {
    IntToDoubleFunction kw = hour -> hour < 8 * 24 ? 10 : 50;
    String peeker = "{'forecaster': 'peeker', 'hedge': 'margin', 'uncertainty': 'box'}";
    try (Container container = Container.start(FrameworkKind.EQUINOX)) {
      Path file = Meter.write(folder, kw, GRID + Meter.LOAD + ", 'capacityKw': 12}]");
      assertThat(plan(container, file, "{}").strategy().get(Strategy.Part.FORECASTER).type())
          .isEqualTo("baseline");

      Bundle vendor = container.install(TestBundle.of("vendor.peeker", Peeker.class).build());
      Plan plan = plan(container, file, peeker);
      assertThat(plan.strategy().get(Strategy.Part.FORECASTER).type()).isEqualTo("peeker");
      assertThat(Planning.series(plan, "load", "powerKw")).containsOnly(-10);
      assertThat(Planning.series(plan, "load", "errorLowKw")).containsOnly(-1);
      assertThat(Planning.series(plan, "load", "errorHighKw")).containsOnly(2);
      assertThat(plan.objective()).isCloseTo(24 * 12, within(1e-3));
      assertThatThrownBy(
              () -> plan(container, file, "{'forecaster': {'type': 'peeker', 'below': -1}}"))
          .hasMessageContainingAll("peeker", "cross", "home/load");

      Meter.write(folder, kw, GRID + Meter.LOAD + ", 'error': {'aboveKw': 7}}]");
      assertThat(plan(container, file, peeker).objective()).isCloseTo(24 * 17, within(1e-3));

      Meter.write(folder, kw, GRID + Meter.LOAD + ", 'capacityKw': 4}]");
      assertThat(plan(container, file, peeker).warnings()).anyMatch(w -> w.contains("was cut"));

      container.uninstall(vendor);
      assertThatThrownBy(() -> plan(container, file, peeker)).isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'hedge': 'margin', 'uncertainty': {'type': 'gamma', 'gamma': 1}",
        "'hedge': 'margin', 'uncertainty': {'type': 'box', 'reliability': 0.9}",
        "'hedge': 'adjustable', 'uncertainty': 'rkde'",
        "'hedge': 'cvar'"
      })
  void theForecastsErrorsServeEveryHedge(String parts) {
    Path example = Product.example("forecast");
    Plan plain = Planning.plan(Planning.read(example, "{'forecaster': 'baseline'}"));
    Plan hedged =
        Planning.plan(Planning.read(example, "{'forecaster': 'baseline', " + parts + "}"));
    assertThat(hedged.objective()).isGreaterThan(plain.objective() + 1);
  }

  @ParameterizedTest
  @EnumSource(FrameworkKind.class)
  void lightGbmSurvivesUpdatesAndLeavesNothingBehind(FrameworkKind kind) throws Exception {
    String name = "org.gridpact.forecast.lightgbm";
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    Set<Double> objectives = new HashSet<>();
    try (Container container = Container.start(kind)) {
      for (int update = 0; update < 2; update++) {
        objectives.add(plan(container, Product.example("forecast"), "{}").objective());
        loaders.add(
            new WeakReference<>(
                container
                    .service(Forecaster.class, "(type=lightgbm)")
                    .getClass()
                    .getClassLoader()));
        container.update(container.bundle(name), Product.bundle(name));
      }
      for (int tries = 0; tries < 50 && loaders.stream().anyMatch(l -> l.get() != null); tries++) {
        System.gc();
        Thread.sleep(100);
      }
      assertThat(loaders.stream().filter(loader -> loader.get() != null).count()).isZero();
      assertThat(objectives).hasSize(1);
    }
  }
}
