package org.gridpact.io.json;

import java.util.List;
import java.util.Map;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** A JSON value and the line on which it, or its key, stands. */
public sealed interface Node {
  int line();

  /** An object. Members without a value stand apart, with their lines. */
  record Members(int line, Map<String, Node> values, Map<String, Integer> nulls) implements Node {
    public Members(int line, Map<String, Node> values) {
      this(line, values, Map.of());
    }

    public @Nullable Node get(String key) {
      return values.get(key);
    }

    public boolean has(String key) {
      return values.containsKey(key);
    }
  }

  /** An array that holds more than numbers. */
  record Items(int line, List<Node> values) implements Node {}

  /** An array of numbers, or an empty one. {@code null} is NaN. */
  record Numbers(int line, double[] values) implements Node {}

  /** A string. */
  record Text(int line, String value) implements Node {}

  /** A number, and how it was written. */
  record Numeral(int line, double value, String written) implements Node {}

  /** {@code true} or {@code false}. */
  record Flag(int line, boolean value) implements Node {}

  /** The value as a message shows it. */
  default String shown() {
    if (this instanceof Text text) {
      return Words.quote(text.value());
    } else if (this instanceof Numeral number) {
      return Words.plain(number.written());
    } else if (this instanceof Flag flag) {
      return String.valueOf(flag.value());
    }
    return this instanceof Members ? "an object" : "an array";
  }

  /** The items of an array that is not one of numbers; null for any other value. */
  default @Nullable List<Node> items() {
    if (this instanceof Items items) {
      return items.values();
    }
    return this instanceof Numbers numbers && numbers.values().length == 0 ? List.of() : null;
  }
}
