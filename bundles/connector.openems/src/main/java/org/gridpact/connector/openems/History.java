package org.gridpact.connector.openems;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridpact.api.model.TimeSeries;

/** Fetches a channel's past from an Edge, which gives whole days in W. */
final class History {
  /** An Edge is a small computer, and answers a long query slowly. */
  private static final int DAYS_PER_QUERY = 7;

  private final Edge edge;

  History(Edge edge) {
    this.edge = edge;
  }

  /** The means in kW of the steps from {@code from} up to {@code to}. */
  TimeSeries fetch(String channel, Instant from, Instant to, Duration step) throws IOException {
    if (!channel.matches(Wiring.CHANNEL)) {
      throw new IOException(
          "\"" + channel + "\" is no channel. Write it like _sum/ConsumptionActivePower.");
    }
    long stepSeconds = step.toSeconds();
    // The Edge records every five minutes, counted from midnight.
    int minutes = stepSeconds % 900 == 0 && from.getEpochSecond() % 900 == 0 ? 15 : 5;
    int steps = (int) Duration.between(from, to).dividedBy(step);
    double[] sums = new double[steps];
    double[] weights = new double[steps];
    LocalDate last = LocalDate.ofInstant(to.minusSeconds(1), ZoneOffset.UTC);
    LocalDate day = LocalDate.ofInstant(from, ZoneOffset.UTC);
    for (; !day.isAfter(last); day = day.plusDays(DAYS_PER_QUERY)) {
      LocalDate end = Collections.min(List.of(last, day.plusDays(DAYS_PER_QUERY - 1)));
      for (Map.Entry<Instant, Double> row : query(channel, day, end, minutes).entrySet()) {
        long begins = row.getKey().getEpochSecond() - from.getEpochSecond();
        long ends = begins + 60L * minutes;
        for (long k = Math.max(0, begins / stepSeconds); k < steps && k * stepSeconds < ends; k++) {
          long overlap = Math.min(ends, (k + 1) * stepSeconds) - Math.max(begins, k * stepSeconds);
          sums[(int) k] += overlap * row.getValue() / 1000;
          weights[(int) k] += overlap;
        }
      }
    }
    return new TimeSeries(
        from, step, IntStream.range(0, steps).mapToDouble(k -> sums[k] / weights[k]).toArray());
  }

  private Map<Instant, Double> query(String channel, LocalDate first, LocalDate last, int minutes)
      throws IOException {
    JsonObject resolution = new JsonObject();
    resolution.addProperty("value", minutes);
    resolution.addProperty("unit", "MINUTES");
    JsonArray channels = new JsonArray();
    channels.add(channel);
    JsonObject params = new JsonObject();
    params.addProperty("fromDate", first.toString());
    params.addProperty("toDate", last.toString());
    params.addProperty("timezone", "UTC");
    params.add("channels", channels);
    params.add("resolution", resolution);
    JsonObject result = edge.call("queryHistoricTimeseriesData", params);
    Map<Instant, Double> rows = new TreeMap<>();
    if (result.get("timestamps") instanceof JsonArray times
        && result.get("data") instanceof JsonObject data
        && data.get(channel) instanceof JsonArray values) {
      for (int k = 0; k < Math.min(times.size(), values.size()); k++) {
        double watts = Edge.number(values.get(k));
        if (!Double.isNaN(watts)) {
          rows.put(time(times.get(k)), watts);
        }
      }
    }
    return rows;
  }

  private static Instant time(JsonElement stamp) throws IOException {
    try {
      return ZonedDateTime.parse(stamp.isJsonPrimitive() ? stamp.getAsString() : "").toInstant();
    } catch (DateTimeParseException e) {
      throw new IOException(
          "The Edge's history has the time " + stamp + ", which cannot be read.", e);
    }
  }
}
