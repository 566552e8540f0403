package org.gridpact.it.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Orders;
import org.gridpact.harness.FrameworkKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Takes one server through every operation of the OpenAPI document, with costs worked out by hand.
 */
class RoutesTest {
  /** The sun may fall 1 kW short in both hours, and that is bought at 0.30 too. */
  private static final String MARGIN =
      "{\"hedge\": {\"type\": \"margin\"}, \"uncertainty\": {\"type\": \"box\"}}";

  private Served served;

  @Test
  void everyOperationAnswersAsDescribed(@TempDir Path data) throws Exception {
    try (Served server = new Served(FrameworkKind.EQUINOX, data, Map.of())) {
      served = server;
      beforeThereIsACase();
      theFirstPlan();
      badInputChangesNothing();
      whatIfLeavesTheActivePlanAlone();
      changingAndGoingBack();
      dispatchAndMonitoring();
      assertThat(served.contract.succeeded)
          .containsExactlyInAnyOrderElementsOf(served.contract.operations());
    }
  }

  private void beforeThereIsACase() throws Exception {
    assertThat(served.get("/openapi.json")).isEqualTo(served.contract.document);
    assertThat(served.refused(404, "GET", "/plan", null)).contains("no plan yet");
    served.call(404, "GET", "/case", null);
    served.call(503, "GET", "/health", null);
    assertThat(served.refused(404, "GET", "/bundles", null)).contains("openapi.json");
    assertThat(served.as(Served.OPERATOR, "DELETE", "/case", null).headers().allValues("Allow"))
        .containsExactly("GET, PUT");
  }

  private void theFirstPlan() throws Exception {
    served.change("PUT", "/case", Served.CASE);

    assertCost("/plan", 7.2);
    assertThat(served.get("/case")).isEqualTo(JsonParser.parseString(Served.CASE));
    assertThat(served.as(Served.VIEWER, "GET", "/plan?format=csv", null).body())
        .contains("yard", "+05:30");
    assertThat(served.as(Served.VIEWER, "GET", "/plan?format=html", null).body())
        .contains("buyPrice")
        .doesNotContain(Served.MARKUP);
    String tag =
        served.as(Served.VIEWER, "GET", "/plan", null).headers().firstValue("ETag").orElseThrow();
    var again =
        served
            .request("GET", "/plan", null)
            .headers("Authorization", "Bearer " + Served.VIEWER, "If-None-Match", tag);
    assertThat(served.send(again).statusCode()).isEqualTo(304);
    served.change("POST", "/runs", null);
    assertThat(served.send(again).statusCode()).isEqualTo(200);
  }

  private void badInputChangesNothing() throws Exception {
    JsonObject strategy = served.get("/strategy");

    assertThat(
            served.refused(
                400, "PUT", "/strategy", "{\"uncertainty\": {\"type\": \"gamma\", \"gamma\": -1}}"))
        .contains("uncertainty.gamma", "-1");
    assertThat(served.refused(400, "PUT", "/strategy", "{\"coordinator\": {\"type\": \"centrl\"}}"))
        .contains("centrl", "central");
    assertThat(served.refused(400, "PUT", "/strategy", "{\n\"hedge\": }"))
        .contains("strategy:2", "not valid JSON");
    assertThat(
            served.refused(
                400, "PUT", "/case", Served.CASE.replace("\"powerKw\": 6", "\"powrKw\": 6")))
        .contains(":9", "powrKw", "powerKw");
    for (String body :
        List.of("", "[]", "{} {}", "{\"enabled\": 1}", "{\"case\": 3}", "{\"a\":".repeat(5000))) {
      for (String route : List.of("PUT /dispatch", "PUT /strategy", "PUT /case", "POST /jobs")) {
        served.call(400, route.split(" ")[0], route.split(" ")[1], body);
      }
    }
    assertThat(served.refused(400, "GET", "/plan?format=pdf", null)).contains("pdf", "csv");
    assertThat(served.refused(400, "GET", "/runs?limit=-1", null)).contains("limit", "-1");
    served.call(404, "GET", "/runs/999/plan", null);
    served.call(404, "POST", "/changes/999/undo", null);
    served.call(404, "GET", "/jobs/999", null);

    assertThat(served.get("/strategy")).isEqualTo(strategy);
    assertThat(served.call(200, "GET", "/changes", null).getAsJsonArray()).hasSize(1);
  }

  private void whatIfLeavesTheActivePlanAlone() throws Exception {
    String hedged = served.submit("{\"strategy\": " + MARGIN + "}");
    String dearer =
        served.submit("{\"case\": " + Served.CASE.replace("0.3", "0.4, /* as typed */") + "}");
    String cutOff = served.submit("{\"case\": " + Served.CASE.replace("50", "1") + "}");

    JsonObject problem = served.awaitJob(cutOff, "failed").getAsJsonObject("problem");
    assertThat(problem.get("status").getAsInt()).isEqualTo(422);
    assertThat(problem.get("detail").getAsString()).contains("kW");
    served.call(409, "GET", cutOff + "/plan", null);
    assertCost(hedged + "/plan", 7.8);
    assertCost(dearer + "/plan", 9.6);
    assertThat(served.call(200, "DELETE", hedged, null).toString()).contains("\"done\"");
    assertThat(served.call(200, "GET", "/jobs", null).getAsJsonArray()).hasSize(3);
    assertCost("/plan", 7.2);
    assertThat(served.call(200, "GET", "/changes", null).getAsJsonArray()).hasSize(1);
  }

  private void changingAndGoingBack() throws Exception {
    var listen =
        served
            .request("GET", "/events", null)
            .header("Authorization", "Bearer " + Served.VIEWER)
            .build();
    HttpResponse<Stream<String>> events =
        served.client.send(listen, HttpResponse.BodyHandlers.ofLines());
    served.contract.check(events, "");
    JsonElement id = served.change("PUT", "/strategy", MARGIN).getAsJsonObject().get("id");
    try (Stream<String> lines = events.body()) {
      assertThat(lines.limit(200).takeWhile(line -> !line.equals("event: plan")).toList())
          .contains("event: change")
          .hasSizeLessThan(200);
    }

    assertCost("/plan", 7.8);
    JsonObject change =
        served.call(200, "GET", "/changes?limit=1", null).getAsJsonArray().get(0).getAsJsonObject();
    assertThat(change.get("costAfter").getAsDouble() - change.get("costBefore").getAsDouble())
        .isCloseTo(0.6, within(1e-3));
    JsonElement run =
        served.call(200, "GET", "/runs", null).getAsJsonArray().get(0).getAsJsonObject().get("id");

    served.change("POST", "/changes/" + id + "/undo", null);
    assertCost("/plan", 7.2);
    assertCost("/runs/" + run + "/plan", 7.8);
  }

  private void dispatchAndMonitoring() throws Exception {
    assertThat(served.get("/health").get("status").getAsString()).isEqualTo("ok");
    assertThat(served.get("/services").get("uncertainty").toString())
        .contains("\"rkde\"", "\"hampel\"");
    served.container.context().registerService(Connector.class, new Meter(), null);
    Served.await(
        "a measurement",
        () -> served.call(200, "GET", "/tracks?site=yard", null).toString().contains("-6.5"));
    assertThat(served.call(200, "GET", "/tracks?site=other", null).getAsJsonArray()).isEmpty();
    served.call(202, "PUT", "/dispatch", "{\"enabled\": true}");
    Served.await(
        "control", () -> served.get("/dispatch?site=yard").toString().contains("controlling"));

    List<String> metrics =
        served.as(Served.VIEWER, "GET", "/metrics", null).body().lines().toList();
    assertThat(metrics)
        .contains(
            "gridpact_dispatch_enabled 1",
            "gridpact_jobs{state=\"done\"} 2",
            "gridpact_connector_healthy{connector=\"the \\\"meter\\\"\"} 1")
        .allMatch(
            line ->
                line.matches(
                    "# (HELP|TYPE) gridpact_\\w+ .+|gridpact_\\w+(\\{\\w+=\".*\"})? [-\\d.E]+"));
  }

  private void assertCost(String path, double cost) throws Exception {
    assertThat(served.get(path).get("objective").getAsDouble())
        .as(path)
        .isCloseTo(cost, within(1e-3));
  }

  private static final class Meter implements Connector {
    @Override
    public String name() {
      return "the \"meter\"";
    }

    @Override
    public Set<String> sites() {
      return Set.of("yard");
    }

    @Override
    public List<Measurement> measure() {
      return List.of(new Measurement("yard", "demand", Measurement.POWER, -6.5, Instant.now()));
    }

    @Override
    public List<String> control(Orders orders) {
      return List.of();
    }

    @Override
    public void release(String site, String reason) {}
  }
}
