package org.gridpact.connector.mqtt;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import org.gridpact.api.Horizon;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.runtime.Orders;
import org.gridpact.api.runtime.Scheduler;

/** The JSON of what is published. Each message carries its format's version. */
final class Payloads {
  private static final int FORMAT = 1;

  private Payloads() {}

  /** One site's part of a plan, and nothing of any other site's. */
  static JsonObject plan(Scheduler.Planned active, SitePlan site) {
    Horizon horizon = active.plan().horizon();
    JsonObject message = message();
    message.addProperty("run", active.run().id());
    message.addProperty("start", horizon.start().format(DateTimeFormatter.ISO_OFFSET_DATE_TIME));
    message.addProperty("step", horizon.step().toString());
    message.addProperty("periods", horizon.periods());
    JsonObject assets = new JsonObject();
    site.assets()
        .forEach(
            (id, asset) -> {
              JsonObject series = new JsonObject();
              series.addProperty("type", asset.type());
              asset.series().forEach((name, values) -> series.add(name, numbers(values)));
              assets.add(id, series);
            });
    message.add("assets", assets);
    return message;
  }

  static JsonObject orders(Orders orders) {
    JsonObject message = message();
    message.addProperty("run", orders.run());
    message.addProperty("time", orders.time().truncatedTo(ChronoUnit.MILLIS).toString());
    message.addProperty(
        "validUntil", orders.validUntil().truncatedTo(ChronoUnit.MILLIS).toString());
    message.addProperty("netErrorKw", orders.netErrorKw());
    JsonObject assets = new JsonObject();
    for (Orders.SetPoint point : orders.setPoints()) {
      JsonObject asset = new JsonObject();
      asset.addProperty("powerKw", point.powerKw());
      asset.addProperty("plannedKw", point.plannedKw());
      assets.add(point.asset(), asset);
    }
    message.add("assets", assets);
    return message;
  }

  static JsonObject state(boolean controlling, String reason) {
    JsonObject message = message();
    message.addProperty("controlling", controlling);
    message.addProperty("reason", reason);
    return message;
  }

  private static JsonObject message() {
    JsonObject message = new JsonObject();
    message.addProperty("format", FORMAT);
    return message;
  }

  private static JsonArray numbers(double[] values) {
    JsonArray array = new JsonArray(values.length);
    for (double value : values) {
      array.add(Double.isFinite(value) ? Double.valueOf(value) : null);
    }
    return array;
  }
}
