package org.gridpact.web.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Problem;
import org.gridpact.web.http.Router;
import org.gridpact.web.http.SentJson;

/** Set-points, connectors and measurements, and the switch that lets the plan drive equipment. */
record DispatchRoutes(Scheduler scheduler) {
  void addTo(Router router) {
    router.add(
        "GET", "/dispatch", call -> call.send(200, json(scheduler.dispatch(), siteAskedBy(call))));
    router.add("PUT", "/dispatch", this::enable);
    router.add("GET", "/tracks", this::tracks);
  }

  private static Predicate<String> siteAskedBy(Call call) {
    Optional<String> asked = call.parameter("site");
    return site -> asked.orElse(site).equals(site);
  }

  private void enable(Call call) throws IOException {
    String flag = SentJson.members(call.body(), "enabled").getOrDefault("enabled", "");
    if (!flag.equals("true") && !flag.equals("false")) {
      throw new Problem(400, "Send {\"enabled\": true} or {\"enabled\": false}.");
    }
    scheduler.enableDispatch(flag.equals("true"), call.who());
    call.response().setStatus(202);
  }

  private void tracks(Call call) throws IOException {
    Predicate<String> asked = siteAskedBy(call);
    List<Dispatch.Track> tracks =
        scheduler.tracks().stream().filter(track -> asked.test(track.site())).toList();
    call.send(
        200,
        Json.array(
            tracks,
            track ->
                Json.object(
                    "site",
                    track.site(),
                    "asset",
                    track.asset(),
                    "plannedKw",
                    json(track.plannedKw()),
                    "measuredKw",
                    json(track.measuredKw()))));
  }

  private static JsonObject json(TimeSeries series) {
    return Json.object(
        "start",
        series.start(),
        "stepSeconds",
        series.step().toMillis() / 1000.0,
        "values",
        series.values());
  }

  private static JsonObject json(Dispatch dispatch, Predicate<String> asked) {
    return Json.object(
        "time",
        dispatch.time(),
        "enabled",
        dispatch.enabled(),
        "sites",
        dispatch.sites().stream()
            .filter(site -> asked.test(site.site()))
            .map(DispatchRoutes::json)
            .toList(),
        "connectors",
        Json.array(dispatch.connectors(), DispatchRoutes::json),
        "measurements",
        dispatch.measurements().stream()
            .filter(m -> asked.test(m.site()))
            .map(DispatchRoutes::json)
            .toList());
  }

  private static JsonObject json(Dispatch.SiteState state) {
    JsonArray setPoints =
        Json.array(
            state.setPoints(),
            point ->
                Json.object(
                    "asset",
                    point.asset(),
                    "role",
                    point.role(),
                    "powerKw",
                    point.powerKw(),
                    "plannedKw",
                    point.plannedKw()));
    return Json.object(
        "site",
        state.site(),
        "mode",
        state.mode(),
        "reason",
        state.reason(),
        "setPoints",
        setPoints);
  }

  private static JsonObject json(Dispatch.ConnectorState state) {
    return Json.object(
        "name",
        state.name(),
        "healthy",
        state.healthy(),
        "message",
        state.message(),
        "lastContact",
        state.lastContact());
  }

  private static JsonObject json(Measurement measured) {
    return Json.object(
        "site",
        measured.site(),
        "asset",
        measured.asset(),
        "name",
        measured.name(),
        "value",
        measured.value(),
        "time",
        measured.time());
  }
}
