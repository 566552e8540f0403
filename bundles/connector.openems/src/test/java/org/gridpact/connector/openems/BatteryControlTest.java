package org.gridpact.connector.openems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Measurement;
import org.junit.jupiter.api.Test;

class BatteryControlTest extends EdgeContract {
  @Override
  String control() {
    return "battery";
  }

  @Override
  protected OptionalDouble commandedKw() {
    return edge.batteryKw();
  }

  @Test
  void convertsUnitsAndSigns() throws IOException {
    edge.channels.put("evcs0/ActivePower", 11_000.0);
    Connector wired =
        connect(secret(), Map.of("channels", "car/powerKw = evcs0/ActivePower * -0.001"));
    assertThat(
            wired.measure().stream()
                .map(each -> each.asset() + " " + each.name() + " " + each.value()))
        .containsExactly(
            "battery initialSoc 0.5",
            "battery powerKw 0.0",
            "grid powerKw 3.0",
            "demand powerKw -4.0",
            "pv powerKw 1.0",
            "car powerKw -11.0");
  }

  @Test
  void aChannelWithoutAValueAges() throws IOException {
    Measurement first = connector().measure().get(0);
    edge.channels.put("ess0/Soc", null);
    edge.ahead = Duration.ofMinutes(5);
    assertThat(connector().measure().get(0)).isEqualTo(first);
    assertThat(connect(secret(), Map.of()).measure().get(0).value()).isNaN();
  }

  @Test
  void everyCycleFeedsTheWatchdogOverOneConnection() throws IOException {
    for (int cycle = 0; cycle < 5; cycle++) {
      connector().measure();
      assertThat(connector().control(orders(2))).isEmpty();
      edge.ahead = edge.ahead.plusSeconds(30);
      assertThat(commandedKw()).hasValue(2);
    }
    assertThat(edge.connections).hasSize(1);
  }

  @Test
  void readsBackWhatWasSilentlyClamped() throws IOException {
    connector().measure();
    assertThat(connector().control(orders(-8))).as("before it can have followed").isEmpty();
    edge.ahead = EdgeConnector.SETTLING.plusSeconds(1);
    connector().measure();
    assertThat(connector().control(orders(-8)))
        .singleElement()
        .asString()
        .contains("set to -8.0 kW but is at -5.0 kW");
  }

  @Test
  void aWrongPasswordIsExplainedAndDoesNotFloodTheEdge() {
    Connector wrong = connect("wrong-s3cret", Map.of());
    for (int attempt = 0; attempt < 3; attempt++) {
      assertThatThrownBy(wrong::measure)
          .hasMessageContaining("Check the password")
          .hasMessageNotContaining("s3cret");
    }
    List<Long> opened = edge.connections.values().stream().sorted().toList();
    assertThat(opened).hasSize(3);
    assertThat(Duration.ofNanos(opened.get(2) - opened.get(0)))
        .isGreaterThan(Duration.ofSeconds(2));
  }

  @Test
  void namesAnUnknownChannelOrAsset() {
    assertThatThrownBy(connect(secret(), Map.of("batteries", "battery=ess7"))::measure)
        .hasMessageContaining("has no channel ess7/Soc");
    assertThatThrownBy(() -> connect(secret(), Map.of("batteries", "grid=ess0")).control(orders(1)))
        .hasMessageContaining("no storage asset \"grid\"");
    assertThat(edge.writes).isEmpty();
  }

  @Test
  void historyIsAveragedToTheStepWithGapsKept() throws IOException {
    Instant from = Instant.parse("2026-03-01T02:00:00Z");
    double[] kw =
        connector()
            .history(
                "_sum/ConsumptionActivePower",
                from,
                from.plus(Duration.ofDays(9)),
                Duration.ofHours(1))
            .orElseThrow()
            .values();
    assertThat(kw).hasSize(9 * 24);
    for (int day = 0; day < 9; day++) {
      assertThat(kw[24 * day]).isCloseTo((120 + 135 + 150 + 165) / 4000.0, within(1e-9));
      assertThat(kw[24 * day + 1]).isNaN();
    }
    Instant halfPast = from.plusSeconds(1800);
    assertThat(
            connector()
                .history("a/b", halfPast, halfPast.plusSeconds(1200), Duration.ofMinutes(10))
                .orElseThrow()
                .values())
        .containsExactly(new double[] {0.1525, 0.1625}, within(1e-9));
  }

  @Test
  void refusesABadConfigurationWithoutQuotingAPassword() {
    String withPassword = edge.url().replace("//", "//me:s3cret@");
    assertThatThrownBy(() -> connect("", Map.of("url", withPassword)))
        .hasMessageContaining("url")
        .hasMessageNotContaining("s3cret");
    assertThatThrownBy(() -> connect("", Map.of("channels", "car/powerKw=evcs.*/Power")))
        .hasMessageContaining("ASSET/NAME=CHANNEL");
    assertThatThrownBy(() -> connect("", Map.of("laod", "demand")))
        .hasMessageContaining("laod: This key is unknown");
    assertThatThrownBy(() -> connect("", Map.of("control", "both")))
        .hasMessageContaining("battery or grid");
  }
}
