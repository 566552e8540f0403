package org.gridpact.it.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gridpact.api.model.Case;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;
import org.gridpact.harness.market.Mosquitto;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The market example as five processes, over Mosquitto with TLS, passwords and its own ACL. */
class MosquittoTest {
  private static final String COORDINATOR = "coordinator";

  /** Long enough for a whole run to be under way while a test looks on. */
  private static final String MANY_ROUNDS = "admm";

  @TempDir Path folder;
  private final Map<String, Process> processes = new LinkedHashMap<>();
  private Mosquitto broker;

  @BeforeEach
  void startBroker() throws Exception {
    for (String program : List.of("mosquitto", "mosquitto_passwd", "openssl")) {
      assumeTrue(Mosquitto.program(program).isPresent(), program + " is not installed");
    }
    tool(
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=broker"
            + " -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out broker.pem");
    Stream<String> users = Stream.concat(Stream.of(COORDINATOR), Cases.MARKET_SITES.stream());
    Files.write(folder.resolve("passwords"), users.map(user -> user + ":of-" + user).toList());
    tool("mosquitto_passwd -U passwords");
    Files.copy(Product.example("market").resolveSibling("mosquitto.acl"), folder.resolve("acl"));
    broker =
        new Mosquitto(
            folder,
            "certfile %1$s/broker.pem\nkeyfile %1$s/key.pem\npassword_file %1$s/passwords\nacl_file %1$s/acl\nlog_type all"
                .formatted(folder));
  }

  private void tool(String command) {
    ShippedCommand.Result result =
        ShippedCommand.run(new ProcessBuilder(command.split(" ")).directory(folder.toFile()));
    assertThat(result.exitCode()).as(result.err()).isZero();
  }

  @AfterEach
  void stop() {
    processes.values().forEach(process -> process.destroyForcibly().onExit().join());
    if (broker != null) {
      broker.close();
    }
  }

  private ProcessBuilder command(String user, Object... arguments) {
    ProcessBuilder builder = ShippedCommand.builder(folder, arguments);
    builder
        .environment()
        .putAll(
            Map.of(
                "GRIDPACT_MQTT_URL",
                "ssl://127.0.0.1:" + broker.port(),
                "GRIDPACT_MQTT_CA_FILE",
                "broker.pem",
                "GRIDPACT_MQTT_USER",
                user,
                "GRIDPACT_MQTT_PASSWORD",
                "of-" + user,
                "GRIDPACT_MQTT_TIMEOUT_SECONDS",
                "12",
                "GRIDPACT_JAVA_OPTS",
                "-XX:TieredStopAtLevel=1"));
    return builder;
  }

  private void start(String user, Object... arguments) throws IOException {
    processes.put(
        user,
        command(user, arguments)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(user + ".log").toFile())
            .start());
  }

  private void startMarket(String coordinator) throws Exception {
    for (String site : Cases.MARKET_SITES) {
      start(site, "agent", Cases.marketFile(site), "--out", site);
    }
    awaitInLog("Sending SUBACK", 4);
    start(
        COORDINATOR,
        "plan",
        Cases.marketFile("case"),
        "--coordinator",
        coordinator,
        "--out",
        COORDINATOR);
  }

  private void awaitInLog(String text, int times) throws Exception {
    long end = System.nanoTime() + Duration.ofMinutes(3).toNanos();
    while (Files.readString(folder.resolve("mosquitto.log"))
            .lines()
            .filter(line -> line.contains(text))
            .count()
        < times) {
      assertThat(System.nanoTime()).as("waiting for %s", text).isLessThan(end);
      Thread.sleep(20);
    }
  }

  private void awaitMidRun() throws Exception {
    awaitInLog("farm/out", 12);
    assertThat(processes.values()).allMatch(Process::isAlive);
  }

  /** Each process publishes a plan only if it is valid, and each end must have the same flows. */
  private Map<String, JsonObject> plans() throws Exception {
    Map<String, JsonObject> plans = new HashMap<>();
    for (Map.Entry<String, Process> each : processes.entrySet()) {
      assertThat(each.getValue().waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(each.getValue().exitValue())
          .as(Files.readString(folder.resolve(each.getKey() + ".log")))
          .isZero();
      plans.put(
          each.getKey(),
          JsonParser.parseString(
                  Files.readString(folder.resolve(each.getKey()).resolve("plan.json")))
              .getAsJsonObject());
    }
    JsonObject links = plans.get(COORDINATOR).getAsJsonObject("links");
    plans
        .values()
        .forEach(
            plan ->
                plan.getAsJsonObject("links")
                    .asMap()
                    .forEach((id, link) -> assertThat(link).as(id).isEqualTo(links.get(id))));
    return plans;
  }

  private static void assertCost(Map<String, JsonObject> plans, Case whole) {
    double optimum = Planning.plan(whole).objective();
    assertThat(plans.get(COORDINATOR).get("objective").getAsDouble())
        .isCloseTo(optimum, within(1e-4 * optimum));
  }

  @Test
  void separateProcessesReachTheCentralOptimum() throws Exception {
    startMarket("aladin");
    Map<String, JsonObject> plans = plans();
    assertCost(plans, Cases.market("{}"));
    assertThat(plans.values()).allMatch(plan -> plan.get("status").getAsString().equals("optimal"));
    assertThat(Files.readString(folder.resolve(COORDINATOR + ".log")))
        .contains("Remote site", "quay-cable");
    assertThat(plans.get("farm").getAsJsonObject("strategy").keySet())
        .doesNotContain("coordinator");
    ShippedCommand.Result check =
        ShippedCommand.run(folder, "validate", Cases.marketFile("farm"), "farm");
    assertThat(check.exitCode()).as(check.err()).isZero();
  }

  @Test
  void theyStillDoWhenTheBrokerIsRestartedInMidRun() throws Exception {
    startMarket(MANY_ROUNDS);
    awaitMidRun();
    broker.restart(Duration.ofSeconds(1));
    assertCost(plans(), Cases.market("{}"));
  }

  @Test
  void theOthersTradeOnWhenAnAgentIsKilledInMidRun() throws Exception {
    startMarket(MANY_ROUNDS);
    awaitMidRun();
    processes.remove("farm").destroyForcibly().onExit().join();
    Map<String, JsonObject> plans = plans();
    Case whole = Cases.market("{}");
    assertCost(
        plans,
        whole.withLinks(whole.links().stream().filter(link -> !link.to().equals("farm")).toList()));
    assertThat(plans.get(COORDINATOR).get("warnings").toString()).contains("'farm' was dropped");
  }

  @Test
  void anAgentThatTheBrokerTurnsAwaySaysSoAndPlansAlone() throws Exception {
    ProcessBuilder agent = command("farm", "agent", Cases.marketFile("farm"), "--wait", 6);
    agent.environment().put("GRIDPACT_MQTT_PASSWORD", "mistyped");
    ShippedCommand.Result result = ShippedCommand.run(agent);
    assertThat(result.exitCode()).isZero();
    assertThat(result.err()).contains("Not authorized", "plans alone").doesNotContain("mistyped");
  }
}
