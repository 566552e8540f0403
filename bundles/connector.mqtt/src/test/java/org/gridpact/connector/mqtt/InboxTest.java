package org.gridpact.connector.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.gridpact.api.runtime.Measurement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InboxTest {
  private static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");

  private final Inbox inbox = new Inbox(InstantSource.fixed(NOW));

  private void send(String payload, boolean retained) {
    inbox.receive("a/b/sites/quay/measured/pv/powerKw", payload.getBytes(UTF_8), retained);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12.5",
        " 1.25e1\r\n",
        "\uFEFF12.5",
        "{\"value\": 12.5}",
        "{\"value\": 12.5, \"time\": \"2026-06-15T12:00+02:00\"}"
      })
  void takes(String payload) {
    send(payload, false);
    assertThat(inbox.measurements())
        .containsExactly(new Measurement("quay", "pv", "powerKw", 12.5, NOW));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12,5",
        "12.5 kW",
        "NaN",
        "1e999",
        "null",
        "[1]",
        "{",
        "{\"value\": 1, \"time\": \"10:00\"}",
        "{\"value\": 1, \"time\": {}}"
      })
  void refusesAndSaysSo(String payload) {
    send(payload, false);
    assertThat(inbox.measurements()).isEmpty();
    assertThat(inbox.complaints()).singleElement().asString().contains("quay/measured/pv");
  }

  @Test
  void aRetainedValueCountsOnlyWithItsTime() {
    send("3", true);
    assertThat(inbox.measurements()).isEmpty();
    send("{\"value\": 3, \"time\": \"2026-06-14T10:00:00Z\"}", true);
    assertThat(inbox.measurements().get(0).time()).isEqualTo(NOW.minus(Duration.ofDays(1)));
  }

  @Test
  void anOlderValueNeverReplacesANewerAndAnEmptyMessageWithdrawsIt() {
    send("3", false);
    send("{\"value\": 9, \"time\": \"2026-06-15T09:59:00Z\"}", false);
    assertThat(inbox.measurements().get(0).value()).isEqualTo(3);
    send("", false);
    assertThat(inbox.measurements()).isEmpty();
  }
}
