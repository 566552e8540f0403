package org.gridpact.web.http;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the API's JSON. */
public final class Json {
  private Json() {}

  /** An object from keys and values in turn. See {@link #value} for what a value may be. */
  public static JsonObject object(@Nullable Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add(String.valueOf(keysAndValues[i]), value(keysAndValues[i + 1]));
    }
    return object;
  }

  public static <T> JsonArray array(Collection<T> items, Function<T, ?> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(value(convert.apply(item))));
    return array;
  }

  /** Numbers that are not finite become null, constants lower-case words, and times ISO 8601. */
  public static JsonElement value(@Nullable Object value) {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      return JsonNull.INSTANCE;
    } else if (value instanceof JsonElement element) {
      return element;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Enum<?> constant) {
      return new JsonPrimitive(word(constant));
    } else if (value instanceof double[] numbers) {
      return value(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Collection<?> items) {
      return array(items, item -> item);
    } else if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((key, item) -> object.add(String.valueOf(key), value(item)));
      return object;
    }
    return new JsonPrimitive(value.toString());
  }

  /** {@code TIME_LIMIT} as {@code time-limit}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
