package org.gridpact.coordination.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gridpact.api.InputException;
import org.junit.jupiter.api.Test;

class AccessTest {
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "GRIDPACT_MQTT_URL",
          "mqtts://localhost:8883",
          "GRIDPACT_MQTT_USER",
          "farm",
          "GRIDPACT_MQTT_PASSWORD",
          "secret",
          "GRIDPACT_MQTT_CA_FILE",
          "ca.pem",
          "GRIDPACT_MQTT_TIMEOUT_SECONDS",
          "2.5");

  @Test
  void readsTheEnvironment() {
    Access access = Access.of(Map.of(), ENVIRONMENT);
    assertThat(access.broker().url()).isEqualTo("ssl://localhost:8883");
    assertThat(
            List.of(access.broker().user(), access.broker().password(), access.broker().caFile()))
        .containsExactly("farm", "secret", "ca.pem");
    assertThat(access.patience()).isEqualTo(Duration.ofMillis(2500));
  }

  @Test
  void aConfiguredBrokerNeverGetsTheEnvironmentsPassword() {
    Access access =
        Access.of(Map.of("url", "tcp://localhost:1883", "timeoutSeconds", 5), ENVIRONMENT);
    assertThat(access.broker().password()).isEmpty();
    assertThat(access.patience()).isEqualTo(Duration.ofSeconds(5));
  }

  @Test
  void namesWhatIsMissingOrWrong() {
    assertThatThrownBy(() -> Access.of(Map.of(), Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("GRIDPACT_MQTT_URL");
    assertThatThrownBy(
            () -> Access.of(Map.of("url", "tcp://localhost:1", "timeoutSeconds", "soon"), Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("timeoutSeconds", "'soon'");
  }

  @Test
  void aNameCannotReachOtherTopics() {
    assertThat(TopicLine.level("a/+/# b")).isEqualTo("a%2F%2B%2F%23%20b");
  }
}
