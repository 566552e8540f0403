package org.gridpact.it.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpact.api.InputException;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.live.Harbour;
import org.gridpact.harness.live.Live;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Every way of changing the strategy changes the same one setting. */
class SettingTest {
  private static final String PID = "org.gridpact.strategy";

  @TempDir Path folder;
  private Live live;
  private Scheduler scheduler;

  private void start(FrameworkKind kind) throws IOException {
    live = new Live(kind);
    scheduler =
        live.serve(
            Harbour.write(folder, ", \"strategy\": {\"uncertainty\": {\"type\": \"box\"}}"),
            folder.resolve("data"),
            Map.of());
    live.planned();
  }

  @AfterEach
  void stop() {
    live.close();
  }

  private Configuration configuration() throws IOException {
    return live.container().service(ConfigurationAdmin.class).getConfiguration(PID, "?");
  }

  private String used(Strategy.Part part) {
    return live.planned().plan().strategy().get(part).type();
  }

  @ParameterizedTest
  @EnumSource
  void configurationAdminAndTheServiceAgree(FrameworkKind kind) throws Exception {
    start(kind);
    double plain = live.planned().plan().objective();
    live.container().configure(PID, Map.of("hedge", "margin", "uncertainty", "gamma gamma=0.5"));
    Live.await("the edit is planned", () -> used(Strategy.Part.HEDGE).equals("margin"));
    Change edit = scheduler.changes(Long.MAX_VALUE, 1).get(0);
    assertThat(edit.who()).isEqualTo("Configuration Admin");
    assertThat(edit.costBefore()).isEqualTo(plain);
    assertThat(edit.costAfter()).isGreaterThan(plain);

    for (String hedge : List.of("none", "adjustable", "margin", "adjustable")) {
      scheduler.changeStrategy("{\"hedge\": {\"type\": \"" + hedge + "\"}}", "test");
    }
    assertThat(used(Strategy.Part.HEDGE)).isEqualTo("adjustable");
    assertThat(configuration().getProperties().get("hedge")).isEqualTo("adjustable");
    assertThat(configuration().getProperties().get("uncertainty")).isEqualTo("gamma gamma=0.5");
    assertThat(scheduler.changes(Long.MAX_VALUE, 4))
        .as("no echo")
        .allMatch(change -> change.who().equals("test"));

    scheduler.undo(scheduler.changes(Long.MAX_VALUE, 1).get(0).id(), "test");
    assertThat(used(Strategy.Part.HEDGE)).isEqualTo("margin");

    live.container().configure(PID, Map.of("hedge", "margn"));
    Live.await("the slip shows", () -> live.settled().state() == Status.State.BLOCKED);
    assertThat(live.settled().reason()).contains(PID, "margn");
    assertThat(scheduler.strategy()).contains("margin", "gamma");

    live.container().configure(PID, Map.of("hegde", "margin"));
    Live.await("the misspelt key shows", () -> live.settled().reason().contains("hegde"));

    configuration().delete();
    Live.await(
        "the case's own is back",
        () ->
            live.settled().state() == Status.State.READY
                && used(Strategy.Part.HEDGE).equals("none"));

    live.container().configure("org.gridpact.dispatch", Map.of("enabled", true));
    Live.await("dispatch is on", () -> scheduler.dispatch().enabled());
  }

  @Test
  void aBadChangeChangesNothing() throws IOException {
    start(FrameworkKind.EQUINOX);
    String strategy = scheduler.strategy();
    List<Change> changes = scheduler.changes(Long.MAX_VALUE, 9);
    Map.of(
            "{'hedge': {'type': 'margin'}, 'solver': {'type': 'hihgs'}}", "hihgs",
            "{'uncertainty': {'type': 'rkde', 'confidence': 90}}", "confidence",
            "{'hegde': {'type': 'margin'}}", "hegde",
            "{'hedge': 7}", "hedge",
            "{'hedge': ", "malformed",
            "[]", "not a JSON object")
        .forEach(
            (json, word) ->
                assertThatThrownBy(() -> scheduler.changeStrategy(json.replace('\'', '"'), "test"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(word));
    String outside =
        scheduler.caseDocument().orElseThrow().replace("errors.csv", "../../errors.csv");
    assertThatThrownBy(() -> scheduler.replaceCase(outside, "test"))
        .isInstanceOf(InputException.class);
    assertThat(scheduler.strategy()).isEqualTo(strategy);
    assertThat(scheduler.changes(Long.MAX_VALUE, 9)).isEqualTo(changes);
    assertThat(scheduler.status().state()).isEqualTo(Status.State.READY);
  }

  @Test
  void aHedgeWithoutItsSetIsRefused() throws IOException {
    live = new Live(FrameworkKind.EQUINOX);
    scheduler = live.serve(Harbour.write(folder, ""), folder.resolve("data"), Map.of());
    assertThatThrownBy(
            () -> scheduler.changeStrategy("{\"hedge\": {\"type\": \"margin\"}}", "test"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("uncertainty");
  }

  @Test
  void aNewContainerHasThePlanTheCaseAndTheStrategyBeforeItCanSolve() throws Exception {
    start(FrameworkKind.EQUINOX);
    Files.copy(folder.resolve("errors.csv"), folder.resolve("data/cases/errors.csv"));
    scheduler.replaceCase(
        scheduler.caseDocument().orElseThrow().replace("harbour", "sent"), "test");
    scheduler.changeStrategy("{\"hedge\": {\"type\": \"margin\"}}", "test");
    Scheduler.Planned last = live.planned();
    live.close();

    live = new Live(FrameworkKind.FELIX);
    live.container().bundle("org.gridpact.assets").stop();
    scheduler = live.serve(folder.resolve("case.json"), folder.resolve("data"), Map.of());
    assertThat(scheduler.active().orElseThrow().run()).isEqualTo(last.run());
    assertThat(live.settled().state()).isEqualTo(Status.State.BLOCKED);
    assertThat(configuration().getProperties().get("hedge")).isEqualTo("margin");
    live.container().bundle("org.gridpact.assets").start();
    assertThat(live.planned().plan().name()).isEqualTo("sent");
    assertThat(used(Strategy.Part.HEDGE)).isEqualTo("margin");
  }

  @Test
  void metatypeDescribesEveryConfiguration() throws Exception {
    live = new Live(FrameworkKind.FELIX);
    BundleContext context = live.container().context();
    Object service =
        context.getService(
            context.getAllServiceReferences("org.osgi.service.metatype.MetaTypeService", null)[0]);
    Class<?> api =
        live.container()
            .bundle("org.apache.felix.metatype")
            .loadClass("org.osgi.service.metatype.MetaTypeService");
    var describe = api.getMethod("getMetaTypeInformation", Bundle.class);
    List<String> pids = new ArrayList<>();
    for (String bundle : List.of("runtime", "connector.openems", "connector.mqtt")) {
      Object forms = describe.invoke(service, live.container().bundle("org.gridpact." + bundle));
      for (String kind : List.of("getPids", "getFactoryPids")) {
        pids.addAll(List.of((String[]) describe.getReturnType().getMethod(kind).invoke(forms)));
      }
    }
    assertThat(pids)
        .containsExactlyInAnyOrder(
            "org.gridpact.runtime",
            PID,
            "org.gridpact.dispatch",
            "org.gridpact.connector.openems",
            "org.gridpact.connector.mqtt");
  }
}
