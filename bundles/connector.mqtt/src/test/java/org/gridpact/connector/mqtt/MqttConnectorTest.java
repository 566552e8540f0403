package org.gridpact.connector.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.IAuthenticator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.gridpact.api.runtime.Connector;
import org.gridpact.support.mqtt.Broker;
import org.gridpact.support.mqtt.MqttLine;
import org.gridpact.support.runtime.Keys;
import org.gridpact.testkit.ConnectorContract;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MqttConnectorTest extends ConnectorContract {
  private static final String PASSWORD = "broker-s3cret";
  private static final String TOPICS = "gridpact/sites/site/";

  @TempDir Path folder;
  private final Map<String, String> heard = new ConcurrentHashMap<>();
  private int port;
  private Server broker;
  private MqttLine equipment;
  private MqttConnector connector;

  @BeforeEach
  void start() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    startBroker();
    equipment = listen(heard);
    connector = connect(Map.of());
    eventuallyConnected();
  }

  private void startBroker() throws IOException {
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "host", "127.0.0.1",
            "port", String.valueOf(port),
            "persistence_enabled", "false",
            "telemetry_enabled", "false",
            "allow_anonymous", "false",
            "data_path", folder.toString()));
    IAuthenticator guard =
        (client, user, password) -> Arrays.equals(password, PASSWORD.getBytes(UTF_8));
    broker = new Server();
    broker.startServer(new MemoryConfig(settings), List.of(), null, guard, null);
  }

  private MqttLine listen(Map<String, String> into) throws IOException {
    MqttLine line =
        new MqttLine(
            new Broker("tcp://127.0.0.1:" + port, "equipment", PASSWORD, ""),
            List.of("gridpact/#"),
            null,
            (topic, payload, retained) -> into.put(topic, new String(payload, UTF_8)));
    line.awaitConnected(Duration.ofSeconds(20));
    return line;
  }

  private MqttConnector connect(Map<String, String> more) {
    Map<String, String> keys =
        new HashMap<>(
            Map.of(
                "url",
                "mqtt://127.0.0.1:" + port,
                "sites",
                SITE,
                "user",
                "ems",
                "password",
                PASSWORD));
    keys.putAll(more);
    return new MqttConnector(new Keys("test", keys), InstantSource.system());
  }

  private String failure(Connector of) {
    try {
      of.measure();
      return "";
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  private void eventuallyConnected() {
    org.junit.jupiter.api.Assertions.assertDoesNotThrow(
        () -> eventually("it is connected", () -> failure(connector).isEmpty()));
  }

  @AfterEach
  void stop() {
    connector.close();
    equipment.close();
    disconnect();
  }

  @Override
  protected Connector connector() {
    return connector;
  }

  @Override
  protected OptionalDouble commandedKw() {
    String orders = heard.get(TOPICS + "setpoints");
    if (orders == null || heard.get(TOPICS + "state").contains("false")) {
      return OptionalDouble.empty();
    }
    JsonObject assets = JsonParser.parseString(orders).getAsJsonObject().getAsJsonObject("assets");
    return OptionalDouble.of(assets.getAsJsonObject(BATTERY).get("powerKw").getAsDouble());
  }

  @Override
  protected void runBatteryAt(double kw) throws IOException {
    equipment.publish(
        TOPICS + "measured/battery/powerKw", String.valueOf(kw).getBytes(UTF_8), false);
  }

  @Override
  protected void disconnect() {
    if (broker != null) {
      broker.stopServer();
      broker = null;
    }
  }

  @Override
  protected String secret() {
    return PASSWORD;
  }

  @Test
  void aLateListenerGetsThePlanButNoOldOrder() throws Exception {
    connector.announce(planned(orders(4)));
    connector.control(orders(4));
    eventually("the order is out", () -> commandedKw().isPresent());
    Map<String, String> late = new ConcurrentHashMap<>();
    try (MqttLine line = listen(late)) {
      eventually("retained topics arrive", () -> late.size() >= 3);
    }
    assertThat(late)
        .containsOnlyKeys(TOPICS + "plan", TOPICS + "state", "gridpact/connectors/mqtt/online");
    assertThat(late.get(TOPICS + "plan"))
        .contains("\"format\":1", "\"step\":\"PT1H\"", "\"powerKw\":[4.0]");
  }

  @Test
  void carriesOnAfterTheBrokerRestarts() throws Exception {
    connector.announce(planned(orders(4)));
    disconnect();
    eventually("the loss is noticed", () -> !failure(connector).isEmpty());
    heard.clear();
    startBroker();
    eventuallyConnected();
    equipment.awaitConnected(Duration.ofSeconds(20));
    connector.announce(planned(orders(4)));
    eventually("the plan is published again", () -> heard.containsKey(TOPICS + "plan"));
    measuresPowerInKwIntoTheSite();
  }

  @Test
  void aWrongPasswordIsReportedButNotShown() throws Exception {
    try (MqttConnector wrong = connect(Map.of("password", "wrong-s3cret"))) {
      eventually("the refusal is known", () -> failure(wrong).contains("password"));
      assertThat(failure(wrong)).doesNotContain("s3cret");
    }
  }

  @Test
  void refusesABadConfiguration() {
    assertThatThrownBy(() -> connect(Map.of("sites", "#")))
        .hasMessageContaining("level of a topic");
    assertThatThrownBy(() -> connect(Map.of("url", "tcp://me:s3cret@127.0.0.1:" + port)))
        .hasMessageNotContaining("s3cret");
  }
}
