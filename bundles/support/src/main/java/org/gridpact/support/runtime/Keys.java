package org.gridpact.support.runtime;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;

/** Reads a Configuration Admin dictionary, whose values may be typed or text. */
public final class Keys {
  private final String pid;
  private final Map<String, ?> values;

  public Keys(String pid, Map<String, ?> values) {
    this.pid = pid;
    this.values = values;
  }

  /**
   * Refuses a key that is misspelt. Keys with a dot or a leading underscore are the container's.
   * One without a value sets nothing, and is not quoted, since it may be a password on a line of
   * its own.
   */
  public Keys only(String... known) {
    for (String key : new TreeSet<>(values.keySet())) {
      if (!key.matches("_.*|.*\\..*")
          && !List.of(known).contains(key)
          && !text(key, "").isEmpty()) {
        throw fault(key, "This key is unknown.", "The keys are " + String.join(", ", known) + ".");
      }
    }
    return this;
  }

  /** A text without the spaces around it; the fallback if it is absent or blank. */
  public String text(String key, String fallback) {
    String text = secret(key).strip();
    return text.isEmpty() ? fallback : text;
  }

  /** A text exactly as it was given; empty if it is absent. */
  public String secret(String key) {
    return Objects.toString(values.get(key), "");
  }

  /** A text that must be there. */
  public String required(String key, String mend) {
    String text = text(key, "");
    if (text.isEmpty()) {
      throw fault(key, "It is missing.", mend);
    }
    return text;
  }

  /** An array of texts, or one text with commas between them. */
  public List<String> list(String key) {
    Object value = values.get(key);
    Stream<?> items = Stream.of(text(key, "").split(","));
    if (value instanceof Object[] array) {
      items = Stream.of(array);
    } else if (value instanceof Collection<?> collection) {
      items = collection.stream();
    }
    return items.map(item -> item.toString().strip()).filter(item -> !item.isEmpty()).toList();
  }

  /** A number within the limits. */
  public double number(String key, double fallback, double min, double max) {
    String text = text(key, String.valueOf(fallback));
    String mend = "Give a number from " + plain(min) + " to " + plain(max) + ".";
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw fault(key, "\"" + text + "\" is not a number.", mend);
    }
    if (!(value >= min && value <= max)) {
      throw fault(key, text + " is out of range.", mend);
    }
    return value;
  }

  /** A number of seconds within the limits. */
  public Duration seconds(String key, double fallback, double min, double max) {
    return Duration.ofMillis(Math.round(1000 * number(key, fallback, min, max)));
  }

  /** The exception for a bad value. */
  public InputException fault(String key, String problem, String mend) {
    return new InputException(new Fault(new Place(pid, 0, key), problem, mend));
  }

  private static String plain(double value) {
    return java.math.BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
