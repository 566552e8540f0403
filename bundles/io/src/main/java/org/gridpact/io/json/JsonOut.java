package org.gridpact.io.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Streams maps, lists, arrays, text and numbers as indented JSON. An array of numbers takes one
 * line, and every number reads back exactly. A {@link Supplier} is called when its turn comes, so
 * that a large document is never held whole.
 */
public final class JsonOut {
  private final JsonWriter out;
  private final StringBuilder buffer = new StringBuilder();

  private JsonOut(Writer writer) {
    out = new JsonWriter(writer);
    out.setIndent("  ");
  }

  /** An object from keys and values in turn. A null value leaves its key out. */
  public static Map<String, Object> object(@Nullable Object... pairs) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      Object value = pairs[i + 1];
      if (value != null) {
        members.put(String.valueOf(pairs[i]), value);
      }
    }
    return members;
  }

  /** An object whose members are made one by one as they are written. */
  public static <T> Map<String, Supplier<Object>> each(
      Map<String, T> members, Function<T, Object> form) {
    Map<String, Supplier<Object>> later = new LinkedHashMap<>();
    members.forEach((key, value) -> later.put(key, () -> form.apply(value)));
    return later;
  }

  public static void write(Object document, Writer writer) throws IOException {
    new JsonOut(writer).value(document);
    writer.write('\n');
    writer.flush();
  }

  public static String text(Object document) {
    StringWriter text = new StringWriter();
    try {
      write(document, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void value(Object value) throws IOException {
    buffer.setLength(0);
    if (value instanceof double[] numbers) {
      buffer.append('[');
      for (int i = 0; i < numbers.length; i++) {
        buffer.append(i == 0 ? "" : ", ");
        number(numbers[i]);
      }
      out.jsonValue(buffer.append(']').toString());
    } else if (value instanceof Number number) {
      number(number.doubleValue());
      out.jsonValue(buffer.toString());
    } else if (value instanceof Map<?, ?> members) {
      out.beginObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.name(String.valueOf(member.getKey()));
        value(member.getValue());
      }
      out.endObject();
    } else if (value instanceof Collection<?> items) {
      out.beginArray();
      for (Object item : items) {
        value(item);
      }
      out.endArray();
    } else if (value instanceof double[][] rows) {
      value(Arrays.asList(rows));
    } else if (value instanceof Supplier<?> later) {
      value(later.get());
    } else if (value instanceof Boolean flag) {
      out.value(flag.booleanValue());
    } else {
      out.value((String) value);
    }
  }

  private void number(double value) {
    if (Double.isNaN(value)) {
      buffer.append("null");
    } else if (Double.isInfinite(value)) {
      // JSON has no infinity, but parsers round this to it.
      buffer.append(value > 0 ? "1e999" : "-1e999");
    } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      buffer.append((long) value);
    } else {
      buffer.append(value);
    }
  }
}
