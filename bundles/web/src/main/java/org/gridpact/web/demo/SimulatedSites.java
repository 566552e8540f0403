package org.gridpact.web.demo;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Orders;

/**
 * Stands in for the equipment of the demonstration's case. Loads and renewables wander around their
 * forecasts. Left to itself, a site keeps its battery idle and its generator off; under control it
 * follows the set-points. The grid takes up the rest.
 */
final class SimulatedSites implements Connector {
  /** One simulated asset, with its settings from the case. */
  private static final class Device {
    final JsonObject settings;
    final String id;
    final String type;
    double soc;

    Device(JsonObject settings) {
      this.settings = settings;
      id = settings.get("id").getAsString();
      type = settings.get("type").getAsString();
      soc = settings.has("initialSoc") ? number("initialSoc") : 0;
    }

    double number(String key) {
      return settings.get(key).getAsDouble();
    }

    double dailyKw(String key, int hour) {
      JsonObject series = settings.getAsJsonObject(key);
      return series.getAsJsonArray("daily").get(hour).getAsDouble()
          * series.get("scale").getAsDouble();
    }
  }

  private final Map<String, List<Device>> sites = new LinkedHashMap<>();
  private final Map<String, Orders> followed = new HashMap<>();
  private final ZoneId zone;
  private final Supplier<Instant> clock;
  private Instant last;

  SimulatedSites(JsonObject problem, Supplier<Instant> clock) {
    this.clock = clock;
    last = clock.get();
    zone = ZoneId.of(problem.getAsJsonObject("horizon").get("zone").getAsString());
    for (JsonElement element : problem.getAsJsonArray("sites")) {
      JsonObject site = element.getAsJsonObject();
      sites.put(
          site.get("id").getAsString(),
          site.getAsJsonArray("assets").asList().stream()
              .map(asset -> new Device(asset.getAsJsonObject()))
              .toList());
    }
  }

  @Override
  public String name() {
    return "simulator";
  }

  @Override
  public Set<String> sites() {
    return Set.copyOf(sites.keySet());
  }

  @Override
  public synchronized List<Measurement> measure() {
    Instant now = clock.get();
    double hours = Duration.between(last, now).toMillis() / 3_600_000.0;
    last = now;
    followed.values().removeIf(orders -> orders.validUntil().isBefore(now));
    List<Measurement> measured = new ArrayList<>();
    sites.forEach(
        (site, devices) -> {
          Orders orders = followed.get(site);
          double surplusKw = orders == null ? 0 : inflowKw(orders);
          // The grid comes last in every site of the case, so it sees what the others leave.
          for (Device device : devices) {
            double kw = device.type.equals("grid") ? -surplusKw : powerKw(site, device, now, hours);
            surplusKw += kw;
            measured.add(new Measurement(site, device.id, Measurement.POWER, kw, now));
            if (device.type.equals("battery")) {
              measured.add(new Measurement(site, device.id, "initialSoc", device.soc, now));
            }
          }
        });
    return measured;
  }

  private double powerKw(String site, Device device, Instant now, double hours) {
    int hour = now.atZone(zone).getHour();
    double phase = now.getEpochSecond() / 300.0 + (site + device.id).hashCode() % 100;
    double wander = 1 + 0.04 * Math.sin(phase) + 0.02 * Math.sin(3.7 * phase);
    Optional<Double> ordered =
        Optional.ofNullable(followed.get(site)).stream()
            .flatMap(orders -> orders.setPoints().stream())
            .filter(point -> point.asset().equals(device.id))
            .map(Orders.SetPoint::powerKw)
            .findFirst();
    return switch (device.type) {
      case "load" -> -wander * device.dailyKw("powerKw", hour);
      case "renewable" -> wander * device.dailyKw("powerKw", hour);
      case "shiftable-load" -> ordered.orElse(-device.dailyKw("preferredKw", hour));
      case "battery" -> cycle(device, ordered.orElse(0.0), hours);
      default -> ordered.orElse(0.0);
    };
  }

  private static double cycle(Device battery, double kw, double hours) {
    double storedKw =
        kw < 0
            ? -kw * battery.number("chargeEfficiency")
            : -kw / battery.number("dischargeEfficiency");
    double soc = battery.soc + storedKw * hours / battery.number("capacityKwh");
    battery.soc = Math.max(battery.number("minSoc"), Math.min(battery.number("maxSoc"), soc));
    return battery.soc == soc ? kw : 0;
  }

  private static double inflowKw(Orders orders) {
    double kw = 0;
    for (LinkPlan link : orders.plan().links().values()) {
      double sign =
          link.to().equals(orders.site()) ? 1 : link.from().equals(orders.site()) ? -1 : 0;
      kw += sign * link.flowKw()[orders.period()];
    }
    return kw;
  }

  @Override
  public synchronized List<String> control(Orders orders) {
    followed.put(orders.site(), orders);
    return List.of();
  }

  @Override
  public synchronized void release(String site, String reason) {
    followed.remove(site);
  }
}
