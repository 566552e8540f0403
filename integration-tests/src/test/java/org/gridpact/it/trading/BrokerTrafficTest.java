package org.gridpact.it.trading;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptPublishMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpact.api.coordination.Transport;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.gridpact.harness.market.Mosquitto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records all that an embedded broker carries, and holds it against the manual. */
class BrokerTrafficTest {
  private final List<Map.Entry<String, String>> traffic = new CopyOnWriteArrayList<>();

  @Test
  void carriesNothingButTheDocumentedLinkQuantities(@TempDir Path folder) throws Exception {
    Case market = Cases.market(Cases.by("aladin"));
    List<Outcome> outcomes = new ArrayList<>();
    int port = Mosquitto.freePort();
    Server broker = start(folder, port);
    try (Container container = Container.start(FrameworkKind.EQUINOX)) {
      container.configure(
          "org.gridpact.coordination.mqtt",
          Map.of("url", "tcp://127.0.0.1:" + port, "timeoutSeconds", 12));
      Transport mqtt = container.service(Transport.class, "(url=*)");
      outcomes.add(Outcome.of(market, mqtt));
      outcomes.add(Outcome.of(Cases.market(Cases.by("two-step")), mqtt));
    } finally {
      broker.stopServer();
    }
    Outcome agreed = outcomes.get(0);
    agreed.assertAgreement("valley", "harbour", "campus", "farm");
    assertThat(agreed.coordinator().status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(traffic).hasSizeGreaterThan(8 * agreed.coordinator().coordination().rounds());

    Set<String> words = new HashSet<>(List.of("EUR", "FULL"));
    market.sites().forEach(site -> words.add(site.id()));
    market.links().forEach(link -> words.add(link.id()));
    List<Double> secrets = secrets(agreed);
    Map<String, Set<String>> documented = documented();
    for (Map.Entry<String, String> message : traffic) {
      assertThat(message.getKey())
          .matches("gridpact/markets/valley-market/(valley|harbour|campus|farm)/(in|out)");
      JsonObject envelope = JsonParser.parseString(message.getValue()).getAsJsonObject();
      assertThat(envelope.keySet()).containsExactly("version", "run", "round", "type", "body");
      String type = envelope.get("type").getAsString();
      assertThat(documented).containsKey(type);
      inspect(envelope.get("body"), type, documented.get(type), words, secrets);
    }
  }

  private static void inspect(
      JsonElement json, String key, Set<String> keys, Set<String> words, List<Double> secrets) {
    if (json.isJsonObject()) {
      for (Map.Entry<String, JsonElement> member : json.getAsJsonObject().entrySet()) {
        assertThat(key.equals("payments") ? words : keys).contains(member.getKey());
        inspect(member.getValue(), member.getKey(), keys, words, secrets);
      }
    } else if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(item -> inspect(item, key, keys, words, secrets));
    } else if (json.getAsJsonPrimitive().isNumber()) {
      double size = Math.abs(json.getAsDouble());
      if (secrets.stream().anyMatch(secret -> Math.abs(size - secret) < 1e-7 * secret)) {
        throw new AssertionError(key + " gives away the cost " + size);
      }
    } else if (key.equals("maskedCost")) {
      assertThat(Math.abs(Long.parseUnsignedLong(json.getAsString(), 16) / 1e6))
          .as("a masked cost")
          .isGreaterThan(1e6);
    } else if (json.getAsJsonPrimitive().isString()) {
      assertThat(
              words.contains(json.getAsString())
                  || json.getAsString().matches("MCow[A-Za-z0-9+/]{55}="))
          .as("%s: %s", key, json)
          .isTrue();
    }
  }

  /** Every site's cost with and without trade. */
  private static List<Double> secrets(Outcome outcome) {
    return outcome.sites().entrySet().stream()
        .flatMap(
            site ->
                Stream.of(
                    site.getValue().objective(),
                    site.getValue().settlement().get(site.getKey()).standaloneCost()))
        .map(Math::abs)
        .toList();
  }

  /** The manual's table of messages: in each cell, a type and then its fields. */
  private static Map<String, Set<String>> documented() throws IOException {
    String manual = Files.readString(Product.root().resolve("docs/markets.md"));
    Map<String, Set<String>> fields = new HashMap<>();
    Matcher cell =
        Pattern.compile("\\*\\*(\\w+)\\*\\*([^|\n]*)")
            .matcher(manual.substring(manual.indexOf("## Messages")));
    while (cell.find()) {
      fields.put(
          cell.group(1),
          Pattern.compile("`(\\w+)`")
              .matcher(cell.group(2))
              .results()
              .map(found -> found.group(1))
              .collect(Collectors.toSet()));
    }
    return fields;
  }

  private Server start(Path folder, int port) throws IOException {
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "host",
            "127.0.0.1",
            "port",
            String.valueOf(port),
            "persistence_enabled",
            "false",
            "telemetry_enabled",
            "false",
            "netty.mqtt.message_size",
            "10000000",
            "immediate_buffer_flush",
            "true",
            "data_path",
            folder.toString()));
    Server broker = new Server();
    broker.startServer(
        new MemoryConfig(settings),
        List.of(
            new AbstractInterceptHandler() {
              @Override
              public String getID() {
                return "recorder";
              }

              @Override
              public void onPublish(InterceptPublishMessage message) {
                traffic.add(
                    Map.entry(
                        message.getTopicName(),
                        message.getPayload().toString(StandardCharsets.UTF_8)));
                super.onPublish(message);
              }

              @Override
              public void onSessionLoopError(Throwable error) {
                traffic.add(Map.entry("the broker failed", error.toString()));
              }
            }));
    return broker;
  }
}
