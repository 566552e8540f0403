package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.gridpact.api.Horizon;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Orders;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Scheduler;
import org.junit.jupiter.api.Test;

/**
 * What every connector must do. A subclass sets it up against a stand-in for its equipment, which
 * has one site, {@value #SITE}, with a {@value #BATTERY} and a {@value #GRID}.
 */
public abstract class ConnectorContract {
  public static final String SITE = "site";
  public static final String BATTERY = "battery";
  public static final String GRID = "grid";

  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** For subclasses. */
  protected ConnectorContract() {}

  /** The connector, the same one throughout a test. */
  protected abstract Connector connector();

  /** The power in kW that the stand-in is now told to hold; empty while it is left to itself. */
  protected abstract OptionalDouble commandedKw();

  /** Makes the stand-in measure this power of the battery, in kW into the site. */
  protected abstract void runBatteryAt(double kw) throws Exception;

  /** Cuts the stand-in off. */
  protected abstract void disconnect() throws Exception;

  /** The password or key with which the connector was set up. */
  protected abstract String secret();

  /** Orders that are valid for a minute from now, with one power for both assets. */
  public static Orders orders(double kw) {
    Instant now = Instant.now();
    Map<String, AssetPlan> assets = new LinkedHashMap<>();
    List<Orders.SetPoint> points = new ArrayList<>();
    for (Role role : List.of(Role.STORAGE, Role.GRID)) {
      String id = role == Role.GRID ? GRID : BATTERY;
      assets.put(id, new AssetPlan(id, role, Map.of("powerKw", new double[] {kw}), Map.of()));
      points.add(new Orders.SetPoint(id, role, kw, kw));
    }
    Plan plan =
        new Plan(
            "contract",
            "EUR",
            new Horizon(now.atZone(ZoneOffset.UTC), Duration.ofHours(1), 1),
            Plan.Status.OPTIMAL,
            0.0,
            0,
            0,
            new Strategy(Map.of()),
            List.of(),
            List.of(),
            Map.of(SITE, new SitePlan(0, assets, Protection.none(1), Map.of(), Map.of())),
            Map.of(),
            Map.of(),
            new CoordinationLog(0, 0, Map.of()),
            List.of());
    return new Orders(SITE, 1, plan, 0, now, now.plusSeconds(60), 0, points);
  }

  /** The run that made such orders. */
  public static Scheduler.Planned planned(Orders orders) {
    Run run =
        new Run(
            orders.run(), orders.time(), Duration.ZERO, "test", Run.Outcome.PLANNED, "{}", 0.0, "");
    return new Scheduler.Planned(run, orders.plan());
  }

  /** Waits for something that a connector brings about in the background. */
  public static void eventually(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertThat(end - System.nanoTime()).as("time left until %s", what).isPositive();
      Thread.sleep(20);
    }
  }

  @Test
  public void measuresPowerInKwIntoTheSite() throws Exception {
    assertThat(connector().name()).isNotBlank();
    assertThat(connector().sites()).contains(SITE);
    connector().measure();
    Instant before = Instant.now().minusSeconds(1);
    runBatteryAt(-2.5);
    eventually(
        "the power is measured",
        () ->
            connector().measure().stream()
                .anyMatch(each -> isBatteryAt(each, -2.5) && each.time().isAfter(before)));
  }

  private static boolean isBatteryAt(Measurement measurement, double kw) {
    return measurement.site().equals(SITE)
        && measurement.asset().equals(BATTERY)
        && measurement.name().equals(Measurement.POWER)
        && Math.abs(measurement.value() - kw) < 1e-3;
  }

  @Test
  public void controlsAndLetsGo() throws Exception {
    connector().measure();
    for (double kw : new double[] {-2, 1.5}) {
      connector().control(orders(kw));
      eventually("the order arrives", () -> Math.abs(commandedKw().orElse(Double.NaN) - kw) < 1e-3);
    }
    connector().release(SITE, "The test is over.");
    eventually("the site is handed back", () -> commandedKw().isEmpty());
  }

  @Test
  public void adviceMovesNothing() throws Exception {
    connector().measure();
    connector().release(SITE, "It was never controlled.");
    connector().announce(planned(orders(3)));
    connector().advise(orders(3));
    // Nothing arrives to be waited for, so a wrong order gets a moment to show.
    Thread.sleep(300);
    assertThat(commandedKw()).isEmpty();
  }

  @Test
  public void failsAloudAndKeepsItsSecret() throws Exception {
    connector().measure();
    disconnect();
    eventually(
        "control fails",
        () -> {
          try {
            connector().control(orders(1));
            return false;
          } catch (IOException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain(secret());
            return true;
          }
        });
    assertThat(connector().toString()).doesNotContain(secret());
  }
}
