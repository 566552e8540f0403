package org.gridpact.it.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Orders;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.live.Harbour;
import org.gridpact.harness.live.Live;
import org.gridpact.harness.live.Plant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** When runs start, what they start from, and what dispatch makes of them. */
class CycleTest {
  private static final Duration STEP = Duration.ofMinutes(15);

  @TempDir Path folder;
  private final Live live = new Live(FrameworkKind.EQUINOX);
  private final Plant plant = new Plant("quay", live::now);
  private Scheduler scheduler;

  @AfterEach
  void stop() {
    live.close();
  }

  private Scheduler.Planned serve(Path caseFile) throws IOException {
    live.register(Connector.class, plant, Map.of());
    scheduler = live.serve(caseFile, folder.resolve("data"), Map.of());
    return live.planned();
  }

  private Path edit(String old, String replacement) throws IOException {
    Path file = Harbour.write(folder, "");
    String text = Files.readString(file);
    assertThat(text).containsPattern(old);
    return Files.writeString(file, text.replaceFirst(old, replacement.replace('\'', '"')));
  }

  /** Moves the clock on to a period, and waits for the run that this starts by itself. */
  private Scheduler.Planned tick(int period) {
    Instant time = Live.START.plus(STEP.multipliedBy(period));
    live.setTime(time);
    Live.await(
        "the clock starts a run",
        () -> live.planned().plan().horizon().start().toInstant().equals(time));
    return live.planned();
  }

  private Settings start(Scheduler.Planned run, String asset) {
    return scheduler.inputs(run.run().id()).orElseThrow().sites().get(0).assets().stream()
        .filter(each -> each.id().equals(asset))
        .findFirst()
        .orElseThrow()
        .settings();
  }

  private static double[] series(Scheduler.Planned run, String asset, String name) {
    return run.plan().sites().get("quay").assets().get(asset).get(name);
  }

  private Scheduler.Planned replanWith(String asset, String name, double value) {
    plant.set(asset, name, value);
    awaitMeasured(name, value);
    scheduler.planNow("test");
    return live.planned();
  }

  private void awaitMeasured(String name, double value) {
    Live.await(
        "it is measured",
        () ->
            scheduler.dispatch().measurements().stream()
                .anyMatch(
                    each ->
                        each.name().equals(name)
                            && each.value() == value
                            && each.time().equals(live.now())));
  }

  private Dispatch.SiteState awaitMode(Dispatch.Mode mode) {
    Live.await("the site is " + mode, () -> scheduler.dispatch().sites().get(0).mode() == mode);
    return scheduler.dispatch().sites().get(0);
  }

  @Test
  void eachRunStartsWhereTheLastPlanLedAlsoAfterARestart() throws Exception {
    Scheduler.Planned first = serve(Harbour.write(folder, ""));
    assertThat(live.settled().nextRun()).isEqualTo(Live.START.plus(STEP));

    Scheduler.Planned second = tick(3);
    assertThat(second.run().trigger()).isEqualTo("clock");
    double soc = series(first, "battery", "energyKwh")[2] / 200;
    assertThat(soc).isLessThan(0.45);
    assertThat(start(second, "battery").number("initialSoc")).isCloseTo(soc, within(1e-6));
    assertThat(start(second, "engine").number("initialKw"))
        .isCloseTo(series(first, "engine", "powerKw")[2], within(1e-6));
    assertThat(start(second, "grid").number("peakSoFarKw"))
        .isCloseTo(
            Arrays.stream(series(first, "grid", "powerKw"), 0, 3).max().orElseThrow(),
            within(1e-6));

    live.setTime(live.now().plusSeconds(400));
    Bundle runtime = live.container().bundle("org.gridpact.runtime");
    runtime.stop();
    runtime.start();
    scheduler = live.scheduler();
    assertThat(scheduler.active().orElseThrow().run().id())
        .isGreaterThanOrEqualTo(second.run().id());
    Scheduler.Planned third = live.planned();
    assertThat(third.run().id()).isGreaterThan(second.run().id());
    assertThat(start(third, "battery").number("initialSoc")).isCloseTo(soc, within(1e-6));
    assertThat(series(third, "battery", "powerKw"))
        .containsExactly(series(second, "battery", "powerKw"), within(1e-3));

    Plan again = scheduler.replay(second.run().id(), Control.NONE).plan();
    assertThat(again.objective()).isCloseTo(second.plan().objective(), within(1e-5));
    assertThat(again.horizon()).isEqualTo(second.plan().horizon());
  }

  @Test
  void aClockThatIsSetBackStartsARun() throws IOException {
    serve(Harbour.write(folder, ""));
    assertThat(tick(-8).run().trigger()).isEqualTo("clock");
  }

  @Test
  void aMeasurementThatIsOldOrClashesIsLeftOutWithAWarning() throws IOException {
    serve(edit("\"maxKw\": 60,", "'maxKw': 60, 'commitment': {'initiallyOn': false},"));
    assertThat(replanWith("engine", "initialKw", 30).plan().warnings())
        .anyMatch(text -> text.contains("engine") && text.contains("is off"));
    Scheduler.Planned agreed = replanWith("engine", "commitment.initiallyOn", 1);
    assertThat(start(agreed, "engine").number("initialKw")).isEqualTo(30);
    plant.freeze(live.now());
    assertThat(tick(1).plan().warnings())
        .anyMatch(text -> text.contains("it is from 2026-06-15T10:00"));
  }

  @Test
  void equalCostsDoNotMakeSetPointsJump() throws IOException {
    Scheduler.Planned last = serve(Harbour.write(folder, ""));
    // Within each two hours the price is flat, so many schedules cost the same.
    for (String solver : List.of("conic", "ojalgo", "highs")) {
      scheduler.changeStrategy("{\"solver\": {\"type\": \"" + solver + "\"}}", "test");
      assertThat(series(live.planned(), "battery", "powerKw"))
          .as(solver)
          .containsExactly(series(last, "battery", "powerKw"), within(0.1));
    }
  }

  @Test
  void whatIsMeasuredComesBeforeWhatWasPlanned() throws IOException {
    serve(Harbour.write(folder, ""));
    plant.set("battery", "initialSoc", 0.8);
    Live.await(
        "a first measurement starts a run",
        () -> start(live.planned(), "battery").number("initialSoc") == 0.8);

    plant.set("grid", "powerKw", 222);
    for (int minute = 0; minute < 15; minute++) {
      live.setTime(Live.START.plusSeconds(60L * minute));
      awaitMeasured("powerKw", 222);
    }
    assertThat(start(tick(1), "grid").number("peakSoFarKw")).isEqualTo(222);
    assertThat(scheduler.tracks().get(0).measuredKw().values()).contains(222);

    Scheduler.Planned confused = replanWith("battery", "initialSoc", 55);
    assertThat(confused.plan().warnings())
        .anyMatch(text -> text.contains("55.0 is out of its range"));
    assertThat(start(confused, "battery").number("initialSoc")).isBetween(0.7, 0.8);
  }

  @Test
  void aReplanInMidPeriodDoesNotCountThoseMinutesTwice() throws IOException {
    serve(
        edit(
            "\"maxChargeKw\": 50, \"maxDischargeKw\": 50",
            "'maxChargeKw': 50, 'maxDischargeKw': 20"));
    Scheduler.Planned first = replanWith("battery", "initialSoc", 0.5);
    assertThat(series(first, "battery", "powerKw")[0]).isCloseTo(20, within(1e-3));
    scheduler.enableDispatch(true, "test");
    live.setTime(Live.START.plusSeconds(450));
    plant.awaitOrders();
    // Half a quarter of an hour at 20 kW has taken 2.5 of 200 kWh.
    assertThat(start(replanWith("battery", "initialSoc", 0.4875), "battery").number("initialSoc"))
        .isCloseTo(0.5, within(1e-5));
  }

  @Test
  void plansAsFarAsPricesGoThenHandsBackThenRecovers() throws IOException {
    Path prices = folder.resolve("prices.csv");
    Files.writeString(prices, "time,price\n2026-06-15T08:00Z,0.3\n2026-06-15T09:00Z,0.1\n");
    plant.set("grid", "powerKw", 1);
    Scheduler.Planned planned =
        serve(
            edit(
                "\"buyPrice\": \\{[^}]*}",
                "'buyPrice': {'file': 'prices.csv', 'column': 'price'}"));
    assertThat(planned.plan().horizon().periods()).isEqualTo(8);
    assertThat(planned.plan().warnings()).anyMatch(text -> text.contains("2026-06-15T12:00"));
    scheduler.enableDispatch(true, "test");
    plant.awaitOrders();

    live.setTime(Live.START.plus(Duration.ofHours(2)));
    assertThat(awaitMode(Dispatch.Mode.HANDED_BACK).reason())
        .contains("expired at 2026-06-15T12:00");
    Live.await(
        "the run is refused",
        () -> live.settled().state() == Status.State.BLOCKED && plant.following().isEmpty());
    scheduler.changeStrategy("{\"solver\": {\"type\": \"highs\"}}", "test");
    assertThatThrownBy(() -> scheduler.changeStrategy("{\"solver\": {\"type\": \"nope\"}}", "test"))
        .hasMessageContaining("nope");
    live.settled();

    Files.writeString(
        prices, "2026-06-15T10:00Z,0.2\n2026-06-15T11:00Z,0.2\n", StandardOpenOption.APPEND);
    awaitMode(Dispatch.Mode.CONTROLLING);
  }

  @Test
  void dispatchAdvisesUntilEnabledAndLetsGoOfStaleMeasurements() throws IOException {
    plant.set("demand", "powerKw", -116);
    Scheduler.Planned planned =
        serve(
            Harbour.write(
                folder,
                ", \"strategy\": {\"hedge\": {\"type\": \"adjustable\"}, \"uncertainty\": {\"type\": \"box\"}}"));
    Live.await("advice arrives", () -> plant.advised().isPresent());
    assertThat(plant.commands()).isZero();

    scheduler.enableDispatch(true, "test");
    plant.awaitOrders();
    Orders orders = plant.following().orElseThrow();
    assertThat(orders.netErrorKw()).isCloseTo(-6, within(1e-6));
    assertThat(orders.setPoints().stream().mapToDouble(Orders.SetPoint::powerKw).sum())
        .isCloseTo(116, within(1e-3));
    assertThat(series(planned, "demand", "powerKw")[0]).isCloseTo(-110, within(1e-6));

    plant.freeze(live.now());
    live.setTime(live.now().plusSeconds(61));
    assertThat(awaitMode(Dispatch.Mode.HANDED_BACK).reason())
        .contains("powerKw of demand is stale");
    Live.await("the plant is let go", () -> plant.following().isEmpty());
    plant.freeze(null);
    awaitMode(Dispatch.Mode.CONTROLLING);

    scheduler.enableDispatch(false, "test");
    Live.await("the plant is let go", () -> plant.following().isEmpty());
  }

  @Test
  void aForecastTakesItsHistoryFromAConnector() throws IOException {
    double[] kw = IntStream.range(0, 28 * 96).mapToDouble(k -> 77).toArray();
    plant.remember(new TimeSeries(Live.START.minus(Duration.ofDays(28)), STEP, kw));
    Path caseFile =
        edit(
            "(?s)\"powerKw\": \\{\"daily.*?true}}}",
            "'powerKw': {'history': {'connector': 'plant', 'channel': 'load'}}}");
    Scheduler.Planned planned = serve(caseFile);
    assertThat(Arrays.stream(series(planned, "demand", "powerKw")))
        .allSatisfy(each -> assertThat(each).isCloseTo(-77, within(0.5)));
  }
}
