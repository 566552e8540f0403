package org.gridpact.coordination.mqtt;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.support.mqtt.Broker;

/** How to reach the broker, and how long to wait for the other side. */
record Access(Broker broker, Duration patience, Place place) {
  private static final String PREFIX = "GRIDPACT_MQTT_";
  private static final double DEFAULT_SECONDS = 30;
  private static final double LONGEST_SECONDS = 86_400;

  /**
   * From the configuration if it has a URL, else from the environment. The two are never mixed, so
   * that no password goes to a broker that it was not meant for.
   */
  static Access of(Map<String, ?> configuration, Map<String, String> environment) {
    boolean configured = configuration.containsKey("url");
    Map<String, ?> source = configured ? configuration : environment;
    UnaryOperator<String> name =
        key ->
            configured ? key : PREFIX + key.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT);
    UnaryOperator<String> value = key -> Objects.toString(source.get(name.apply(key)), "");
    Function<String, Place> place =
        key -> new Place(configured ? MqttTransport.PID : "environment", 0, name.apply(key));
    if (value.apply("url").isBlank()) {
      throw new InputException(
          new Fault(
              place.apply("url"),
              "The case has remote sites, and no broker is set.",
              "Set it to ssl://HOST:8883, or to tcp://HOST:1883 without TLS."));
    }
    Duration patience = patience(value.apply("timeoutSeconds"), place.apply("timeoutSeconds"));
    try {
      Broker broker =
          new Broker(
              value.apply("url"),
              value.apply("user"),
              value.apply("password"),
              value.apply("caFile"));
      return new Access(broker, patience, place.apply("url"));
    } catch (IllegalArgumentException e) {
      throw new InputException(new Fault(place.apply("url"), String.valueOf(e.getMessage()), ""));
    }
  }

  private static Duration patience(String text, Place place) {
    double seconds =
        text.isEmpty()
            ? DEFAULT_SECONDS
            : text.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(text) : 0;
    if (seconds < 1 || seconds > LONGEST_SECONDS) {
      throw new InputException(
          new Fault(place, "'" + text + "' is not a timeout.", "Give 1 to 86400 seconds."));
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
