package org.gridpact.connector.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Orders;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.support.mqtt.Broker;
import org.gridpact.support.mqtt.MqttLine;
import org.gridpact.support.runtime.Keys;

/** Takes measurements from a broker, and publishes plans and set-points to it. */
final class MqttConnector implements Connector, AutoCloseable {
  static final String PID = "org.gridpact.connector.mqtt";
  static final String DEFAULT_NAME = "mqtt";
  static final String DEFAULT_PREFIX = "gridpact";

  private final String name;
  private final Set<String> sites;
  private final String prefix;
  private final Inbox inbox;
  private final MqttLine line;

  /** What each retained topic was last given, and in which session. */
  private final Map<String, String> retained = new HashMap<>();

  MqttConnector(Keys keys, InstantSource clock) {
    keys.only("name", "url", "sites", "user", "password", "caFile", "prefix");
    name = level(keys, "name", keys.text("name", DEFAULT_NAME));
    prefix = keys.text("prefix", DEFAULT_PREFIX);
    for (String part : prefix.split("/", -1)) {
      level(keys, "prefix", part);
    }
    sites =
        keys.list("sites").stream()
            .map(site -> level(keys, "sites", site))
            .collect(Collectors.toUnmodifiableSet());
    if (sites.isEmpty()) {
      throw keys.fault(
          "sites", "No site is named.", "Give the ids of the case's sites that it serves.");
    }
    Broker broker =
        new Broker(
            keys.required("url", "Write it like tcp://localhost:1883."),
            keys.text("user", ""),
            keys.secret("password"),
            keys.text("caFile", ""));
    inbox = new Inbox(clock);
    line =
        new MqttLine(
            broker,
            sites.stream().map(site -> topic(site, "measured/+/+")).toList(),
            prefix + "/connectors/" + name + "/online",
            inbox::receive);
  }

  private static String level(Keys keys, String key, String text) {
    if (!text.matches("[^/+#\\p{Cntrl}]+")) {
      throw keys.fault(
          key, "\"" + text + "\" cannot be a level of a topic.", "Leave out /, + and #.");
    }
    return text;
  }

  private String topic(String site, String rest) {
    return prefix + "/sites/" + site + "/" + rest;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<String> sites() {
    return sites;
  }

  @Override
  public List<Measurement> measure() throws IOException {
    line.awaitConnected(line.sessions() == 0 ? Duration.ofSeconds(2) : Duration.ZERO);
    return inbox.measurements();
  }

  @Override
  public void announce(Scheduler.Planned active) throws IOException {
    for (String site : sites) {
      SitePlan plan = active.plan().sites().get(site);
      if (plan != null) {
        retain(topic(site, "plan"), "run " + active.run().id(), () -> Payloads.plan(active, plan));
      }
    }
  }

  @Override
  public List<String> control(Orders orders) throws IOException {
    state(orders.site(), true, "Following the plan.");
    // Never retained: equipment that connects later must not act on an old order.
    publish(topic(orders.site(), "setpoints"), Payloads.orders(orders), false);
    return inbox.complaints();
  }

  @Override
  public void advise(Orders orders) throws IOException {
    state(orders.site(), false, "Dispatch is off.");
    publish(topic(orders.site(), "advice"), Payloads.orders(orders), false);
  }

  @Override
  public void release(String site, String reason) throws IOException {
    state(site, false, reason);
  }

  private void state(String site, boolean controlling, String reason) throws IOException {
    retain(topic(site, "state"), controlling + reason, () -> Payloads.state(controlling, reason));
  }

  private void retain(String topic, String gist, Supplier<JsonObject> message) throws IOException {
    String mark = line.sessions() + " " + gist;
    if (!mark.equals(retained.get(topic))) {
      publish(topic, message.get(), true);
      retained.put(topic, mark);
    }
  }

  private void publish(String topic, JsonObject message, boolean retain) throws IOException {
    line.publish(topic, message.toString().getBytes(UTF_8), retain);
  }

  @Override
  public void close() {
    line.close();
  }
}
