package org.gridpact.it.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.gridpact.api.Control;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.TestBundle;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** Providers come and go in a live Equinox, under one and the same planner. */
class NewProviderTest {
  private static final String HEATED =
      Planning.site(
          2,
          "{'id': 'grid', 'type': 'grid', 'maxImportKw': 50, 'buyPrice': [0.1, 0.3]}",
          "{'id': 'load', 'type': 'load', 'powerKw': 10, 'error': {'aboveKw': 5}}",
          "{'id': 'heater', 'type': 'heater', 'heatKwh': 6}");

  private Container container;
  private Planner planner;

  private Plan plan(String json, String strategy) {
    Providers providers = container.service(Catalog.class).snapshot();
    Case problem =
        container
            .service(CaseReader.class)
            .openConfined(json, "test.json", Path.of("."))
            .read(providers, ReadOptions.DEFAULT.withStrategy(strategy.replace('\'', '"')));
    return planner.plan(problem, providers, Control.NONE);
  }

  @Test
  void plansWithANewAssetTypeAndSwapsSetsWithoutRestart() throws Exception {
    try (Container started = Container.start(FrameworkKind.EQUINOX)) {
      container = started;
      planner = container.service(Planner.class);
      assertThatThrownBy(() -> plan(HEATED, "{}")).hasMessageContainingAll("heater", "battery");

      Bundle vendor = container.install(TestBundle.of("vendor.heater", Heater.class).build());
      assertThat(plan(HEATED, "{}").objective()).isCloseTo(4 + 0.4 + 0.6, within(1e-4));

      String margin = "{'hedge': {'type': 'margin'}, 'uncertainty': ";
      assertThat(plan(HEATED, margin + "{'type': 'box'}}").objective())
          .isCloseTo(5 + 2, within(1e-4));
      assertThat(plan(HEATED, margin + "{'type': 'gamma', 'gamma': 0.5}}").objective())
          .isCloseTo(5 + 1, within(1e-4));

      assertThatThrownBy(() -> plan(HEATED.replace(": 6}", ": 11}"), "{}"))
          .hasMessageContaining("home/heater: heatKwh = 11 would be missed by 3 kWh");
      assertThatThrownBy(() -> plan(HEATED.replace(": 6}", ": 6, \"cheats\": true}"), "{}"))
          .hasMessageContainingAll("not published", "home/heater");

      Providers held = container.service(Catalog.class).snapshot();
      held.find(ComponentModel.class, "heater");
      assertThat(held.stale()).isFalse();
      container.uninstall(vendor);
      assertThat(held.stale()).isTrue();
      assertThat(container.service(Planner.class)).isSameAs(planner);
    }
  }
}
