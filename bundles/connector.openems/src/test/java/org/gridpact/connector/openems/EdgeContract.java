package org.gridpact.connector.openems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.gridpact.api.runtime.Connector;
import org.gridpact.support.runtime.Keys;
import org.gridpact.testkit.ConnectorContract;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What holds in both ways of controlling an Edge. */
abstract class EdgeContract extends ConnectorContract {
  StandInEdge edge;
  private EdgeConnector connector;

  abstract String control();

  @BeforeEach
  void start() throws IOException {
    edge = new StandInEdge();
    connector = connect(StandInEdge.PASSWORD, Map.of());
  }

  EdgeConnector connect(String password, Map<String, String> more) {
    Map<String, String> keys =
        new HashMap<>(
            Map.of(
                "url",
                edge.url(),
                "site",
                SITE,
                "batteries",
                BATTERY + "=ess0",
                "grid",
                GRID,
                "load",
                "demand",
                "renewable",
                "pv",
                "control",
                control()));
    keys.putAll(more);
    return new EdgeConnector(Wiring.of(new Keys("test", keys)), password, edge::now);
  }

  @AfterEach
  @Override
  protected void disconnect() {
    edge.close();
  }

  @Override
  protected Connector connector() {
    return connector;
  }

  @Override
  protected void runBatteryAt(double kw) {
    edge.channels.put("ess0/ActivePower", 1000 * kw);
  }

  @Override
  protected String secret() {
    return StandInEdge.PASSWORD;
  }

  @Test
  void sendsAgainAfterARestart() throws IOException {
    connector.control(orders(2));
    edge.restart();
    assertThat(commandedKw()).isEmpty();
    connector.control(orders(2));
    assertThat(commandedKw()).hasValue(2);
  }

  @Test
  void theEdgeLetsGoWhenOrdersStop() throws IOException {
    connector.control(orders(2));
    edge.ahead = Duration.ofSeconds(65);
    assertThat(commandedKw()).isEmpty();
  }

  @Test
  void clearsNothingThatItDidNotWrite() throws IOException {
    connector.release(SITE, "Stale.");
    assertThat(edge.writes).isEmpty();
  }
}
