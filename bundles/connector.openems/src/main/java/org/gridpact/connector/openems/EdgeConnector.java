package org.gridpact.connector.openems;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.plan.Role;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Orders;

/**
 * One site on one Edge. Every cycle sends its orders anew, which feeds the Edge's watchdog and
 * makes good whatever a restart has lost.
 */
final class EdgeConnector implements Connector {
  /** Equipment needs some time to follow, so it is judged by what it was told this long ago. */
  static final Duration SETTLING = Duration.ofSeconds(20);

  /** A schedule entry begins this early, in case the Edge's clock is behind. */
  private static final long LEAD_SECONDS = 60;

  private static final String SET_POWER = "/SetActivePowerEquals";

  private record Sent(Instant time, double kw) {}

  private final Wiring wiring;
  private final Edge edge;
  private final History history;
  private final InstantSource clock;
  private final Map<Wiring.Wire, Measurement> latest = new LinkedHashMap<>();
  private final Map<String, Deque<Sent>> sent = new HashMap<>();

  /** Until it has written, the channels and the schedule are someone else's to clear. */
  private boolean written;

  EdgeConnector(Wiring wiring, String password, InstantSource clock) {
    this.wiring = wiring;
    this.clock = clock;
    edge = new Edge(wiring.url(), password, Duration.ofSeconds(4));
    history = new History(new Edge(wiring.url(), password, Duration.ofSeconds(60)));
  }

  @Override
  public String name() {
    return wiring.name();
  }

  @Override
  public Set<String> sites() {
    return Set.of(wiring.site());
  }

  @Override
  public List<Measurement> measure() throws IOException {
    for (Wiring.Wire wire : wiring.wires()) {
      double value = edge.read(wire.channel()) * wire.factor();
      // A channel without a value keeps its last one, which then ages.
      if (!Double.isNaN(value) || !latest.containsKey(wire)) {
        latest.put(
            wire,
            new Measurement(wiring.site(), wire.asset(), wire.quantity(), value, clock.instant()));
      }
    }
    return List.copyOf(latest.values());
  }

  @Override
  public Optional<TimeSeries> history(String channel, Instant from, Instant to, Duration step)
      throws IOException {
    return Optional.of(history.fetch(channel, from, to, step));
  }

  @Override
  public List<String> control(Orders orders) throws IOException {
    List<String> notes = new ArrayList<>();
    if (wiring.controller().isEmpty()) {
      for (Map.Entry<String, String> battery : wiring.batteries().entrySet()) {
        double kw = setPointKw(orders, battery.getKey(), Role.STORAGE);
        written = true;
        edge.write(battery.getValue() + SET_POWER, Math.round(1000 * kw));
        readBack(
            battery.getKey(), kw, "The Edge may have clamped it to the battery's limit.", notes);
      }
    } else {
      double kw = setPointKw(orders, wiring.grid(), Role.GRID);
      // The entry ends with the orders, so the Edge lets go by itself if it hears no more.
      long start = orders.time().getEpochSecond() - LEAD_SECONDS;
      JsonObject entry = new JsonObject();
      entry.addProperty("startTimestamp", start);
      entry.addProperty("duration", orders.validUntil().getEpochSecond() - start);
      entry.addProperty("activePowerSetPoint", Math.round(1000 * kw));
      written = true;
      schedule(List.of(entry));
      readBack(
          wiring.grid(),
          kw,
          "The battery may be at a limit, or the Edge's clock may be off.",
          notes);
    }
    return notes;
  }

  private static double setPointKw(Orders orders, String asset, Role role) throws IOException {
    for (Orders.SetPoint point : orders.setPoints()) {
      if (point.asset().equals(asset) && point.role() == role) {
        return point.powerKw();
      }
    }
    throw new IOException(
        "The plan of %s has no %s asset \"%s\". Name one in the connector's configuration."
            .formatted(orders.site(), role.name().toLowerCase(Locale.ROOT), asset));
  }

  /** The Edge accepts any value, and silently does what it can; only a measurement tells. */
  private void readBack(String asset, double kw, String why, List<String> notes) {
    Instant now = clock.instant();
    Instant settled = now.minus(SETTLING);
    Deque<Sent> recent = sent.computeIfAbsent(asset, key -> new ArrayDeque<>());
    recent.addLast(new Sent(now, kw));
    Sent oldest = recent.removeFirst();
    while (!recent.isEmpty() && !recent.getFirst().time().isAfter(settled)) {
      oldest = recent.removeFirst();
    }
    recent.addFirst(oldest);
    if (oldest.time().isAfter(settled)) {
      return;
    }
    double lowKw = recent.stream().mapToDouble(Sent::kw).min().orElse(kw);
    double highKw = recent.stream().mapToDouble(Sent::kw).max().orElse(kw);
    double slackKw = Math.max(0.2, 0.03 * Math.max(-lowKw, highKw));
    for (Measurement each : latest.values()) {
      boolean astray = each.value() < lowKw - slackKw || each.value() > highKw + slackKw;
      if (astray && each.asset().equals(asset) && each.name().equals(Measurement.POWER)) {
        notes.add(
            String.format(
                Locale.ROOT,
                "%s was set to %.1f kW but is at %.1f kW. %s",
                asset,
                kw,
                each.value(),
                why));
      }
    }
  }

  private void schedule(List<JsonObject> entries) throws IOException {
    JsonArray schedule = new JsonArray();
    entries.forEach(schedule::add);
    JsonObject inner = new JsonObject();
    inner.addProperty("id", "edge0");
    inner.add("schedule", schedule);
    JsonObject outer = new JsonObject();
    outer.addProperty("componentId", wiring.controller());
    outer.add("payload", Edge.request("setGridConnSchedule", inner));
    edge.call("componentJsonApi", outer);
  }

  @Override
  public void release(String site, String reason) throws IOException {
    sent.clear();
    if (written && wiring.controller().isEmpty()) {
      for (String component : wiring.batteries().values()) {
        edge.write(component + SET_POWER, null);
      }
    } else if (written) {
      schedule(List.of());
    }
    written = false;
  }
}
