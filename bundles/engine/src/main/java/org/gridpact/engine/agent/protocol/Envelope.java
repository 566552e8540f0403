package org.gridpact.engine.agent.protocol;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A question or an answer as it travels: JSON with a version, a run and a round.
 *
 * @param round counts the coordinator's questions; an answer repeats its question's
 */
public record Envelope(String run, int round, Object body) {
  private static final int VERSION = 1;
  private static final Gson GSON =
      new GsonBuilder().setStrictness(Strictness.STRICT).disableHtmlEscaping().create();
  private static final Set<String> OPTIONAL =
      Set.of(
          "Trial.price",
          "Commit.payments",
          "Commit.gap",
          "Tried.extra",
          "Tried.relaxedExtra",
          "Tried.floor",
          "Fixed.floor");

  public String write() {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("run", run);
    json.addProperty("round", round);
    json.addProperty("type", name(body.getClass()));
    json.add("body", GSON.toJsonTree(body));
    return GSON.toJson(json);
  }

  /**
   * Reads a message of this version whose every field is there and every number finite.
   *
   * @param kind {@link Question} or {@link Answer}
   * @return empty for anything else
   */
  public static Optional<Envelope> read(String text, Class<?> kind) {
    try {
      Raw raw = GSON.fromJson(text, Raw.class);
      if (!isWhole(raw) || raw.version() != VERSION) {
        return Optional.empty();
      }
      return Arrays.stream(kind.getPermittedSubclasses())
          .filter(type -> name(type).equals(raw.type()))
          .findAny()
          .<Object>map(type -> GSON.fromJson(raw.body(), type))
          .filter(body -> isWhole(body) && hasKeys(raw.body(), body))
          .map(body -> new Envelope(raw.run(), raw.round(), body));
    } catch (RuntimeException malformed) {
      return Optional.empty();
    }
  }

  /** An envelope before its body's type is known. */
  record Raw(Integer version, String run, Integer round, String type, JsonElement body) {}

  private static String name(Class<?> type) {
    return type.getSimpleName().toLowerCase(Locale.ROOT);
  }

  private static boolean isWhole(@Nullable Object value) {
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).allMatch(Double::isFinite);
    } else if (value instanceof Double number) {
      return Double.isFinite(number);
    } else if (value instanceof Object[] rows) {
      return Arrays.stream(rows).allMatch(Envelope::isWhole);
    } else if (value instanceof Collection<?> items) {
      return items.stream().allMatch(Envelope::isWhole);
    } else if (value instanceof Map<?, ?> map) {
      return isWhole(map.values());
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Object part = part(value, component);
        String name = value.getClass().getSimpleName() + "." + component.getName();
        if (part == null ? !OPTIONAL.contains(name) : !isWhole(part)) {
          return false;
        }
      }
    }
    return value != null;
  }

  /** Gson takes a missing number or flag for zero, so their keys are looked for. */
  private static boolean hasKeys(JsonElement json, Object value) {
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      JsonElement member = json.getAsJsonObject().get(component.getName());
      if (member == null
          ? component.getType().isPrimitive()
          : part(value, component) instanceof Record inner && !hasKeys(member, inner)) {
        return false;
      }
    }
    return true;
  }

  /** What a message would take in binary, at eight bytes a number: the measure for local sites. */
  public static long size(@Nullable Object value) {
    if (value instanceof double[] numbers) {
      return (long) Double.BYTES * numbers.length;
    } else if (value instanceof Object[] rows) {
      return size(Arrays.asList(rows));
    } else if (value instanceof Collection<?> items) {
      return items.stream().mapToLong(Envelope::size).sum();
    } else if (value instanceof Map<?, ?> map) {
      return size(map.keySet()) + size(map.values());
    } else if (value instanceof Record) {
      return Arrays.stream(value.getClass().getRecordComponents())
          .mapToLong(c -> size(part(value, c)))
          .sum();
    }
    return value instanceof String text ? text.length() : Double.BYTES;
  }

  private static @Nullable Object part(Object whole, RecordComponent component) {
    try {
      return component.getAccessor().invoke(whole);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
