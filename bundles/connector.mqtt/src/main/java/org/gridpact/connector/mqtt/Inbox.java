package org.gridpact.connector.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.runtime.Measurement;
import org.jspecify.annotations.Nullable;

/** The latest measurement on each topic. Thread-safe. */
final class Inbox {
  private static final int LARGEST_PAYLOAD = 1024;
  private static final int MOST_TOPICS = 10_000;
  private static final Duration COMPLAINT = Duration.ofMinutes(1);
  private static final String FORM =
      "Send a number, or {\"value\": 12.5, \"time\": \"2026-06-15T10:00:00Z\"}.";

  private final InstantSource clock;
  private final Map<String, Measurement> latest = new LinkedHashMap<>();
  private String complaint = "";
  private Instant complainedAt = Instant.EPOCH;

  Inbox(InstantSource clock) {
    this.clock = clock;
  }

  /** Takes a message on a topic that ends in {@code SITE/measured/ASSET/NAME}. */
  synchronized void receive(String topic, byte[] payload, boolean retained) {
    if (payload.length == 0) {
      latest.remove(topic);
      return;
    }
    JsonElement value = parse(payload);
    Instant time = retained ? null : clock.instant();
    if (value instanceof JsonObject object) {
      time = object.has("time") ? time(object.get("time")) : time;
      value = object.get("value");
    }
    double number = number(value);
    Measurement old = latest.get(topic);
    if (!Double.isFinite(number)) {
      complain(topic, "it holds no number. " + FORM);
    } else if (time == null) {
      complain(
          topic,
          (retained ? "it is retained, and so of unknown age. " : "its time cannot be read. ")
              + FORM);
    } else if (old == null && latest.size() >= MOST_TOPICS) {
      complain(topic, "there are " + MOST_TOPICS + " topics already.");
    } else if (old == null || !time.isBefore(old.time()) || old.time().isAfter(clock.instant())) {
      String[] levels = topic.split("/", -1);
      int end = levels.length;
      latest.put(
          topic, new Measurement(levels[end - 4], levels[end - 2], levels[end - 1], number, time));
    }
  }

  synchronized List<Measurement> measurements() {
    return List.copyOf(latest.values());
  }

  /** Why a recent message was not taken; empty if all were. */
  synchronized List<String> complaints() {
    return clock.instant().isAfter(complainedAt.plus(COMPLAINT)) ? List.of() : List.of(complaint);
  }

  private void complain(String topic, String why) {
    if (complaints().isEmpty()) {
      System.getLogger(Inbox.class.getName())
          .log(System.Logger.Level.WARNING, "A message on " + topic + " is ignored: " + why);
      complainedAt = clock.instant();
    }
    complaint = "A message on " + topic + " is ignored: " + why;
  }

  private static @Nullable JsonElement parse(byte[] payload) {
    try {
      return payload.length > LARGEST_PAYLOAD
          ? null
          : JsonParser.parseString(new String(payload, UTF_8));
    } catch (JsonParseException e) {
      return null;
    }
  }

  private static double number(@Nullable JsonElement value) {
    if (!(value instanceof JsonPrimitive primitive)) {
      return Double.NaN;
    }
    if (primitive.isBoolean()) {
      return primitive.getAsBoolean() ? 1 : 0;
    }
    return primitive.isNumber() ? primitive.getAsDouble() : Double.NaN;
  }

  private static @Nullable Instant time(JsonElement stamp) {
    try {
      return stamp.isJsonPrimitive() ? OffsetDateTime.parse(stamp.getAsString()).toInstant() : null;
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
