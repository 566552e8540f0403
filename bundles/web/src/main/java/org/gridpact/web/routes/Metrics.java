package org.gridpact.web.routes;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridpact.api.Horizon;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Router;

/** The scheduler's figures in Prometheus' text format. */
final class Metrics {
  static final String TYPE = "text/plain;version=0.0.4;charset=utf-8";

  private final StringBuilder text = new StringBuilder();

  private Metrics() {}

  static String text(Scheduler scheduler, Jobs jobs, Router router) {
    Metrics metrics = new Metrics();
    Status.State state = scheduler.status().state();
    metrics.counts(
        "state", "1 for the scheduler's state.", "state", Status.State.values(), Stream.of(state));
    scheduler.active().ifPresent(active -> metrics.plan(active.plan(), active.run()));
    Dispatch dispatch = scheduler.dispatch();
    metrics.gauge(
        "dispatch_enabled", "1 if dispatch may control equipment.", dispatch.enabled() ? 1 : 0);
    metrics.counts(
        "sites",
        "Sites by who controls them.",
        "mode",
        Dispatch.Mode.values(),
        dispatch.sites().stream().map(Dispatch.SiteState::mode));
    Map<String, Integer> health = new TreeMap<>();
    dispatch
        .connectors()
        .forEach(
            connector -> health.merge(connector.name(), connector.healthy() ? 1 : 0, Math::min));
    metrics.family("connector_healthy", "gauge", "1 if the connector works.", "connector", health);
    metrics.counts(
        "jobs",
        "What-if runs that are kept.",
        "state",
        Job.State.values(),
        jobs.all().stream().map(Job::state));
    metrics.family(
        "http_responses_total", "counter", "Answers of the API.", "status", router.answers());
    return metrics.text.toString();
  }

  private void plan(Plan plan, Run run) {
    Horizon horizon = plan.horizon();
    gauge("plan_cost", "The active plan's objective, in the case's currency.", plan.objective());
    gauge(
        "plan_recourse_cost",
        "The part of it that the hedge adds for real time.",
        plan.recourseCost());
    gauge("plan_gap_ratio", "Its proven gap.", Objects.requireNonNullElse(plan.gap(), Double.NaN));
    gauge("plan_warnings", "Its warnings.", plan.warnings().size());
    gauge("plan_rounds", "The rounds in which its sites agreed.", plan.coordination().rounds());
    gauge("plan_duration_seconds", "How long its run took.", run.took().toMillis() / 1000.0);
    gauge(
        "plan_made_timestamp_seconds",
        "When its run ended.",
        run.started().plus(run.took()).getEpochSecond());
    gauge(
        "plan_end_timestamp_seconds",
        "When its horizon ends.",
        horizon.time(horizon.periods()).toEpochSecond());
  }

  private <E extends Enum<E>> void counts(
      String name, String help, String label, E[] all, Stream<E> found) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(all).forEach(constant -> counts.put(Json.word(constant), 0));
    found.forEach(constant -> counts.merge(Json.word(constant), 1, Integer::sum));
    family(name, "gauge", help, label, counts);
  }

  private void gauge(String name, String help, Number value) {
    family(name, "gauge", help, "", Map.of("", value));
  }

  private void family(
      String name, String type, String help, String label, Map<?, ? extends Number> values) {
    text.append(
        "# HELP gridpact_" + name + " " + help + "\n# TYPE gridpact_" + name + " " + type + "\n");
    values.forEach(
        (key, value) -> {
          String escaped =
              key.toString().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
          text.append(
              "gridpact_"
                  + name
                  + (label.isEmpty() ? "" : "{" + label + "=\"" + escaped + "\"}")
                  + " "
                  + value
                  + "\n");
        });
  }
}
