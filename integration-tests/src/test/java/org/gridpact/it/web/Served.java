package org.gridpact.it.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.osgi.framework.ServiceReference;

/** A container that serves on a free loopback port, and a client that checks every answer. */
final class Served implements AutoCloseable {
  static final String OPERATOR = "operator-secret";
  static final String VIEWER = "viewer-secret";
  static final String MARKUP = "<img src=x onerror=alert(1)>";

  /**
   * Two hours at 0.30 per kWh. The sites need 10 and 6 kW, and the sun gives 4: that costs 7.20.
   */
  static final String CASE =
      """
      {"format": 1, "name": "pair", "currency": "EUR",
       "horizon": {"zone": "Asia/Kolkata", "step": "PT1H", "periods": 2},
       "sites": [
        {"id": "%s", "assets": [
          {"id": "demand", "type": "load", "powerKw": 10},
          {"id": "pv", "type": "renewable", "powerKw": 4, "error": {"belowKw": 1, "aboveKw": 1}},
          {"id": "grid", "type": "grid", "maxImportKw": 50, "maxExportKw": 0, "buyPrice": 0.3}]},
        {"id": "yard", "assets": [
          {"id": "demand", "type": "load", "powerKw": 6},
          {"id": "grid", "type": "grid", "maxImportKw": 50, "maxExportKw": 0, "buyPrice": 0.5}]}],
       "links": [{"id": "cable", "from": "%<s", "to": "yard", "maxKw": 20}]}
      """
          .formatted(MARKUP);

  private static final String WHITEBOARD = "org.osgi.service.servlet.runtime.HttpServiceRuntime";

  final Container container;
  final Path data;
  final URI base;
  final Contract contract = new Contract();
  HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  Served(FrameworkKind kind, Path data, Map<String, ?> settings) throws Exception {
    this.data = data;
    Files.writeString(data.resolve("token"), OPERATOR);
    Files.writeString(data.resolve("viewer-token"), VIEWER);
    container = Container.on(kind).with("*").start();
    container.configure(
        "org.gridpact.runtime", Map.of("dataFolder", data.toString(), "replanSeconds", 86_400));
    Map<String, Object> web = new HashMap<>(Map.of("data", data.toString(), "port", 0));
    web.putAll(settings);
    container.configure("org.gridpact.web", web);
    await("the server", () -> !endpoints().isEmpty());
    base = URI.create(endpoints().get(0));
  }

  /** Where any HTTP server of the container listens. */
  List<String> endpoints() throws Exception {
    ServiceReference<?>[] found = container.context().getAllServiceReferences(WHITEBOARD, null);
    return Stream.ofNullable(found)
        .flatMap(Arrays::stream)
        .flatMap(server -> Arrays.stream((String[]) server.getProperty("osgi.http.endpoint")))
        .toList();
  }

  HttpRequest.Builder request(String method, String path, String body) {
    var content =
        body == null
            ? HttpRequest.BodyPublishers.noBody()
            : HttpRequest.BodyPublishers.ofString(body);
    return HttpRequest.newBuilder(base.resolve("api/v1" + path))
        .method(method, content)
        .timeout(Duration.ofSeconds(60));
  }

  /** Sends a request as it is. The answer must be one that the OpenAPI document describes. */
  HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    contract.check(response, response.body());
    return response;
  }

  HttpResponse<String> as(String token, String method, String path, String body) throws Exception {
    return send(request(method, path, body).header("Authorization", "Bearer " + token));
  }

  /** Calls as the operator, and expects a status. */
  JsonElement call(int status, String method, String path, String body) throws Exception {
    HttpResponse<String> response = as(OPERATOR, method, path, body);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    return JsonParser.parseString(response.body());
  }

  JsonObject get(String path) throws Exception {
    return call(200, "GET", path, null).getAsJsonObject();
  }

  /** The detail of a refusal. */
  String refused(int status, String method, String path, String body) throws Exception {
    return call(status, method, path, body).getAsJsonObject().get("detail").getAsString();
  }

  /** Makes a change, and waits for the plan that follows from it. */
  JsonElement change(String method, String path, String body) throws Exception {
    JsonElement before = get("/status").get("activeRun");
    JsonElement answer = call(202, method, path, body);
    await(
        "a new plan",
        () -> {
          JsonObject status = get("/status");
          assertThat(status.get("state").getAsString())
              .as(status.toString())
              .isNotEqualTo("failed");
          return !status.get("activeRun").equals(before)
              && status.get("state").getAsString().equals("ready");
        });
    return answer;
  }

  /** Starts a what-if run, and returns its path. */
  String submit(String body) throws Exception {
    return "/jobs/" + call(202, "POST", "/jobs", body).getAsJsonObject().get("id");
  }

  JsonObject awaitJob(String path, String state) throws Exception {
    await(path + " to be " + state, () -> get(path).get("state").getAsString().equals(state));
    return get(path);
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant limit = Instant.now().plusSeconds(120);
    while (!condition.call()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(limit);
      LockSupport.parkNanos(100_000_000);
    }
  }

  @Override
  public void close() {
    container.close();
  }
}
