package org.gridpact.it.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.gridpact.api.Control;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Event;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.gridpact.harness.live.Harbour;
import org.gridpact.harness.live.Live;
import org.gridpact.harness.live.Plant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.SynchronousBundleListener;

/** Whatever happens to the providers, a valid plan stays active and dispatch carries on. */
class SwapTest {
  @TempDir Path folder;
  private final List<String> disturbed = new CopyOnWriteArrayList<>();
  private Live live;
  private Scheduler scheduler;
  private Plant plant;

  private void start(FrameworkKind kind, Path caseFile, String site) throws IOException {
    live = new Live(kind);
    plant = new Plant(site, live::now).set("grid", "powerKw", 80);
    live.register(Connector.class, plant, Map.of());
    scheduler = live.serve(caseFile, folder.resolve("data"), Map.of());
    live.planned();
    scheduler.enableDispatch(true, "test");
    plant.awaitOrders();
    live.container()
        .context()
        .addBundleListener(
            (SynchronousBundleListener)
                event -> disturbed.add(event.getBundle().getSymbolicName()));
  }

  @AfterEach
  void stop() {
    live.close();
  }

  private void use(String json) {
    scheduler.changeStrategy(json.replace('\'', '"'), "test");
  }

  private void assertUndisturbed(String... but) {
    plant.awaitOrders();
    Scheduler.Planned active = scheduler.active().orElseThrow();
    assertThat(plant.following().orElseThrow().run()).isEqualTo(active.run().id());
    assertThat(plant.releases()).isEmpty();
    assertThat(live.scheduler()).isSameAs(scheduler);
    assertThat(disturbed).filteredOn(name -> !List.of(but).contains(name)).isEmpty();
  }

  private void assertValid(Scheduler.Planned planned) {
    Case problem = scheduler.inputs(planned.run().id()).orElseThrow();
    Providers providers = live.container().service(Catalog.class).snapshot();
    assertThat(
            live.container()
                .service(Planner.class)
                .validate(problem, planned.plan(), providers)
                .faults())
        .isEmpty();
  }

  /** Starts a run, stops it at progress that passes the test, does something, and lets it go on. */
  private void inMidRun(Runnable begin, Predicate<Event> moment, Callable<?> action)
      throws Exception {
    CountDownLatch reached = new CountDownLatch(1);
    CompletableFuture<Boolean> resume = new CompletableFuture<>();
    try (AutoCloseable listening =
        scheduler.listen(
            event -> {
              if (event.kind() == Event.Kind.PROGRESS
                  && reached.getCount() > 0
                  && moment.test(event)) {
                reached.countDown();
                resume.join();
              }
            })) {
      begin.run();
      assertThat(reached.await(2, TimeUnit.MINUTES)).as(scheduler.status().reason()).isTrue();
      plant.awaitOrders();
      action.call();
    } finally {
      resume.complete(true);
    }
  }

  @ParameterizedTest
  @EnumSource
  void bothAlgorithmsAreSwappedInMidSolve(FrameworkKind kind) throws Exception {
    start(kind, Product.example("three-microgrids"), "mg1");
    String gamma = "'uncertainty': {'type': 'gamma', 'gamma': 1}";
    inMidRun(
        () ->
            use(
                "{'hedge': {'type': 'margin'}, 'uncertainty': {'type': 'rkde'}, 'coordinator': {'type': 'admm'}}"),
        event -> event.figures().containsKey("round"),
        () -> {
          use("{" + gamma + ", 'coordinator': {'type': 'aladin'}}");
          return null;
        });

    Scheduler.Planned planned = live.planned();
    assertThat(planned.plan().strategy().get(Strategy.Part.UNCERTAINTY).type()).isEqualTo("gamma");
    assertThat(planned.plan().strategy().get(Strategy.Part.COORDINATOR).type()).isEqualTo("aladin");
    assertThat(scheduler.runs(Long.MAX_VALUE, 9)).noneMatch(run -> run.strategy().contains("admm"));
    double central =
        scheduler
            .whatIf(null, "{\"coordinator\": {\"type\": \"central\"}}", Control.NONE)
            .plan()
            .objective();
    assertThat(planned.plan().objective()).isCloseTo(central, within(1e-3 * central));
    assertThat(scheduler.active()).hasValue(planned);
    assertValid(planned);
    assertUndisturbed();
  }

  @ParameterizedTest
  @EnumSource
  void aProviderThatLeavesInMidRunIsMissedUntilItIsBack(FrameworkKind kind) throws Exception {
    start(kind, Harbour.write(folder, ""), "quay");
    String rkde = "org.gridpact.uncertainty.rkde";
    Scheduler.Planned before = scheduler.active().orElseThrow();
    inMidRun(
        () -> use("{'hedge': {'type': 'adjustable'}, 'uncertainty': {'type': 'rkde'}}"),
        event -> true,
        () -> {
          live.container().uninstall(live.container().bundle(rkde));
          return null;
        });

    Status status = live.settled();
    assertThat(status.state()).isEqualTo(Status.State.BLOCKED);
    assertThat(status.reason()).contains("rkde", "installed");
    assertThat(scheduler.active()).hasValue(before);
    assertUndisturbed(rkde);

    live.container().install(Product.bundle(rkde));
    assertThat(live.planned().run().strategy()).contains("rkde");
    assertValid(live.planned());

    for (String service : List.of("org.gridpact.engine", "org.gridpact.io")) {
      live.container().bundle(service).stop();
      assertThat(live.settled().reason()).contains("The engine is not running");
      plant.awaitOrders();
      live.container().bundle(service).start();
      assertValid(live.planned());
    }
    assertUndisturbed(rkde, "org.gridpact.engine", "org.gridpact.io");
  }

  @ParameterizedTest
  @EnumSource
  void aProviderThatThrowsHangsOrTalksNonsenseChangesNoPlan(FrameworkKind kind) throws Exception {
    Path caseFile = Harbour.write(folder, "");
    start(kind, caseFile, "quay");
    Rogue rogue = new Rogue();
    live.register(ComponentModel.class, rogue, Map.of("type", "rogue"));
    live.planned();
    Files.writeString(
        caseFile,
        Files.readString(caseFile)
            .replace("\"assets\": [", "\"assets\": [{\"id\": \"odd\", \"type\": \"rogue\"},"));
    Live.await(
        "the case is planned",
        () -> live.planned().plan().sites().get("quay").assets().containsKey("odd"));
    Scheduler.Planned before = live.planned();

    Map<Rogue.Mood, String> reasons =
        Map.of(
            Rogue.Mood.THROWS,
            "out of order",
            Rogue.Mood.ERRS,
            "NoClassDefFoundError",
            Rogue.Mood.LIES,
            "its power");
    reasons.forEach(
        (mood, reason) -> {
          rogue.mood = mood;
          scheduler.planNow("test");
          assertThat(live.settled().state()).isEqualTo(Status.State.FAILED);
          assertThat(live.settled().reason()).contains(reason);
          assertThat(scheduler.active()).hasValue(before);
          assertUndisturbed();
        });

    rogue.mood = Rogue.Mood.HANGS;
    live.serve(caseFile, folder.resolve("data"), Map.of("runLimitSeconds", 0.5));
    Live.await("the run is given up", () -> live.settled().reason().contains("given up"));
    assertThat(scheduler.runs(Long.MAX_VALUE, 1).get(0).outcome())
        .isEqualTo(Run.Outcome.TIME_LIMIT);
    assertThat(scheduler.active()).hasValue(before);
    assertUndisturbed();

    rogue.mood = Rogue.Mood.MUTE;
    assertThatThrownBy(() -> use("{}")).hasMessageContaining("gave no answer");

    rogue.mood = Rogue.Mood.WELL;
    live.serve(caseFile, folder.resolve("data"), Map.of());
    Live.await(
        "a plan comes while the old run still hangs",
        () -> live.settled().state() == Status.State.READY);
    assertValid(live.planned());
    assertUndisturbed();
    rogue.freed.complete(true);
  }
}
