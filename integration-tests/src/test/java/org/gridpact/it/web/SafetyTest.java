package org.gridpact.it.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.TestBundle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server refuses. It runs on Felix here, and on Equinox in the other tests. */
class SafetyTest {
  private static final String ORACLE =
      "{\"hedge\": \"margin\", \"uncertainty\": {\"type\": \"oracle\"%s}}";

  @TempDir static Path data;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    served = new Served(FrameworkKind.FELIX, data, Map.of("maxBodyMegabytes", 1, "maxJobs", 2));
    served.container.install(TestBundle.of("vendor.oracle", VendorSet.class).build());
    served.change("PUT", "/case", Served.CASE);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void theOnlyServerIsOnLoopback() throws Exception {
    assertThat(served.endpoints()).singleElement().asString().startsWith("http://127.0.0.1:");
  }

  @Test
  void everyOperationNeedsATokenAndOnlyTheOperatorChangesAnything() throws Exception {
    for (String operation : served.contract.operations()) {
      String method = operation.split(" ")[0];
      String path = operation.split(" ")[1].replace("{id}", "1");
      HttpResponse<String> bare = served.send(served.request(method, path, null));
      assertThat(bare.statusCode()).as(operation).isEqualTo(401);
      assertThat(bare.headers().firstValue("WWW-Authenticate")).isPresent();
      assertThat(served.as(Served.OPERATOR + "x", method, path, "{}").statusCode())
          .as(operation)
          .isEqualTo(401);

      var asViewer =
          served
              .request(method, path, null)
              .header("Authorization", "Bearer " + Served.VIEWER)
              .build();
      HttpResponse<InputStream> weaker =
          served.client.send(asViewer, HttpResponse.BodyHandlers.ofInputStream());
      weaker.body().close();
      assertThat(weaker.statusCode())
          .as(operation)
          .isIn(method.equals("GET") ? List.of(200, 404, 409) : List.of(403));
    }
  }

  @Test
  void pagesOfOtherSitesAreRefusedEvenWithTheToken() throws Exception {
    String own = "http://" + served.base.getAuthority();
    Map<List<String>, Integer> statuses =
        Map.of(
            List.of("Origin", "http://other.invalid"),
            403,
            List.of("Origin", "null"),
            403,
            List.of("Origin", own + "0"),
            403,
            List.of("Sec-Fetch-Site", "cross-site"),
            403,
            List.of("Sec-Fetch-Site", "same-site"),
            403,
            List.of("Origin", own),
            200,
            List.of("Sec-Fetch-Site", "same-origin"),
            200);
    for (var header : statuses.entrySet()) {
      var request =
          served
              .request("GET", "/status", null)
              .header("Authorization", "Bearer " + Served.OPERATOR);
      HttpResponse<String> response =
          served.send(request.headers(header.getKey().toArray(String[]::new)));
      assertThat(response.statusCode()).as(header.toString()).isEqualTo(header.getValue());
      assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    }
  }

  @Test
  void theConsoleServesItsOwnFilesAndNothingElse() throws Exception {
    HttpResponse<String> page = page("");
    assertThat(page.statusCode()).isEqualTo(200);
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
    for (String path :
        List.of(
            "ConsoleServlet.class", "view/../../demo/case.json", "token", "META-INF/MANIFEST.MF")) {
      assertThat(page(path).statusCode()).as(path).isIn(400, 404);
    }
  }

  private static HttpResponse<String> page(String path) throws Exception {
    return served.client.send(
        HttpRequest.newBuilder(URI.create(served.base + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void aBodyPastTheLimitIsRefusedWithOrWithoutALength() throws Exception {
    String large = " ".repeat(1 << 20) + "{}";
    var chunks =
        HttpRequest.BodyPublishers.ofInputStream(
            () -> new ByteArrayInputStream(large.getBytes(StandardCharsets.UTF_8)));

    assertThat(served.refused(413, "PUT", "/strategy", large)).contains("maxBodyMegabytes");
    assertThat(
            served
                .send(
                    served
                        .request("PUT", "/strategy", null)
                        .PUT(chunks)
                        .header("Authorization", "Bearer " + Served.OPERATOR))
                .statusCode())
        .isEqualTo(413);
  }

  @Test
  void theQueueIsBoundedAndCancellingFreesIt() throws Exception {
    String endless = "{\"strategy\": " + ORACLE.formatted("") + "}";
    String first = served.submit(endless);
    String second = served.submit(endless);
    served.awaitJob(first, "running");

    served.call(429, "POST", "/jobs", "{}");
    served.call(200, "DELETE", second, null);
    String third = served.submit("{}");
    served.call(200, "DELETE", first, null);

    served.awaitJob(third, "done");
    assertThat(served.get(first).get("state").getAsString()).isEqualTo("cancelled");
  }

  @Test
  void freeTextNeverReachesAProvider() throws Exception {
    for (String setting :
        List.of(
            "\"server\": \"localhost\"",
            "\"server\": 1",
            "/* \" */ \"server\": \"localhost\",",
            "\"serve\\u0072\": \"localhost\"",
            "\"server\": \"localhost\", \"server\": null",
            "\"cache\": {\"file\": \"token\"}",
            "\"cache\": {\"shared\": \"x\"}",
            "\"server\": {\"shared\": \"x\"}",
            "\"mirrors\": [{\"host\": \"localhost\"}]")) {
      String strategy = ORACLE.formatted(", " + setting);
      String problem =
          Served.CASE.replace("\"links\"", "\"strategy\": " + strategy + ", \"links\"");
      List<String> refusals =
          List.of(
              served.refused(400, "PUT", "/strategy", strategy),
                  served.refused(400, "PUT", "/case", problem),
              served.refused(400, "POST", "/jobs", "{\"strategy\": " + strategy + "}"),
                  served.refused(400, "POST", "/jobs", "{\"case\": " + problem + "}"));
      assertThat(refusals)
          .as(setting)
          .allMatch(
              detail -> detail.matches("(?s).*(cannot be set over HTTP|twice|already on line).*"));
    }
    for (String misspelt :
        List.of(
            ORACLE.replace("oracle", "Oracle "),
            ORACLE.replace("\"type\"", "\"Type\""),
            ORACLE.replace("\"type\": \"oracle\"", "\"x\": 1"))) {
      assertThat(
              served.refused(
                  400, "PUT", "/strategy", misspelt.formatted(", \"server\": \"localhost\"")))
          .doesNotContain(VendorSet.SEEN);
    }
    assertThat(
            served.refused(
                400, "PUT", "/strategy", ORACLE.formatted(", \"Server\": \"localhost\"")))
        .doesNotContain(VendorSet.SEEN);
  }

  @Test
  void namesOfBusesAreNotFreeText() throws Exception {
    String network =
        "\"network\": {\"baseKv\": 11, \"root\": \"a\", \"lines\": [{\"from\": \"a\", \"to\": \"b\", \"rOhm\": 0.2, \"xOhm\": 0.1}]}";
    served.awaitJob(
        served.submit(
            "{\"case\": "
                + Served.CASE.replace("{\"id\": \"yard\",", "{\"id\": \"yard\", " + network + ",")
                + "}"),
        "done");
  }

  @Test
  void aCaseReadsOnlyTheFolderOfCases() throws Exception {
    Path cases = Files.createDirectories(data.resolve("cases"));
    Files.writeString(cases.resolve("errors.csv"), "a,b\n" + "0.5,-0.5\n-0.5,0.5\n".repeat(20));
    Files.copy(cases.resolve("errors.csv"), data.resolve("outside.csv"));
    Files.createSymbolicLink(cases.resolve("link.csv"), data.resolve("outside.csv"));

    served.awaitJob(served.submit("{\"case\": " + withSamples("errors.csv") + "}"), "done");
    try (ServerSocket mock = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Path outside = data.resolve("outside.csv");
      for (Object file :
          List.of(
              "../outside.csv",
              outside,
              outside.toUri(),
              "link.csv",
              "../token",
              "http://127.0.0.1:" + mock.getLocalPort() + "/errors.csv")) {
        assertThat(served.refused(400, "PUT", "/case", withSamples(file)))
            .doesNotContain(Served.OPERATOR);
        served.awaitJob(served.submit("{\"case\": " + withSamples(file) + "}"), "failed");
      }
      mock.setSoTimeout(1);
      assertThatThrownBy(mock::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  private static String withSamples(Object file) {
    return Served.CASE.replace(
        "\"aboveKw\": 1",
        "\"aboveKw\": 1, \"samples\": {\"file\": " + new JsonPrimitive(file.toString()) + "}");
  }
}
