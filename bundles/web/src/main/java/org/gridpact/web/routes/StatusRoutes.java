package org.gridpact.web.routes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Horizon;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Router;

/** What the scheduler is doing, and whether all is well. */
record StatusRoutes(Scheduler scheduler) {
  void addTo(Router router) {
    router.add("GET", "/status", this::status);
    router.add("GET", "/health", this::health);
  }

  private void status(Call call) throws IOException {
    Status status = scheduler.status();
    call.send(
        200,
        Json.object(
            "state",
            status.state(),
            "reason",
            status.reason(),
            "since",
            status.since(),
            "now",
            status.now(),
            "nextRun",
            status.nextRun(),
            "activeRun",
            scheduler.active().map(active -> PlanRoutes.json(active.run())).orElse(null),
            "role",
            call.access()));
  }

  private void health(Call call) throws IOException {
    Status status = scheduler.status();
    Horizon horizon = scheduler.active().map(active -> active.plan().horizon()).orElse(null);
    boolean up =
        horizon != null && status.now().isBefore(horizon.time(horizon.periods()).toInstant());
    List<String> reasons = new ArrayList<>();
    if (!up) {
      reasons.add(
          horizon == null
              ? "There is no plan yet."
              : "The active plan ended at " + horizon.label(horizon.periods()) + ".");
    }
    if (status.state() == Status.State.BLOCKED || status.state() == Status.State.FAILED) {
      reasons.add(status.reason());
    }
    Dispatch dispatch = scheduler.dispatch();
    for (Dispatch.ConnectorState connector : dispatch.connectors()) {
      if (!connector.healthy()) {
        reasons.add("Connector " + connector.name() + ": " + connector.message());
      }
    }
    for (Dispatch.SiteState site : dispatch.sites()) {
      if (dispatch.enabled() && site.mode() == Dispatch.Mode.HANDED_BACK) {
        reasons.add("Site " + site.site() + ": " + site.reason());
      }
    }
    String word = reasons.isEmpty() ? "ok" : "degraded";
    call.send(up ? 200 : 503, Json.object("status", up ? word : "down", "reasons", reasons));
  }
}
