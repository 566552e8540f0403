package org.gridpact.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The checked values of one object of a case, with defaults filled in. Immutable. Asking for a key
 * that is absent or of another kind is the caller's bug: ask {@link #has} for optional keys.
 */
public final class Settings {
  private final Place place;
  private final Map<String, Object> values;
  private final Map<String, Integer> lines;

  /**
   * Holds values of the classes that {@link Setting.Kind} names.
   *
   * @param lines the line of the file on which each key stands, where known
   */
  public Settings(Place place, Map<String, ?> values, Map<String, Integer> lines) {
    this.place = place;
    this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    this.lines = Map.copyOf(lines);
  }

  /** Settings made by a program. Nothing is checked, and no default is added. */
  public static Settings of(Map<String, ?> values) {
    return new Settings(Place.NOWHERE, values, Map.of());
  }

  /** A copy with every default of the given settings filled in, nested ones included. */
  public Settings withDefaults(List<Setting> described, int periods) {
    Map<String, Object> filled = new LinkedHashMap<>(values);
    for (Setting setting : described) {
      Object value = values.getOrDefault(setting.name(), setting.fallback().orElse(null));
      if (value instanceof Settings group) {
        value = group.withDefaults(setting.children(), periods);
      } else if (value instanceof Number number) {
        value = widen(setting.kind(), number.doubleValue(), periods);
      }
      if (value != null) {
        filled.put(setting.name(), value);
      }
    }
    return new Settings(place, filled, lines);
  }

  private static Object widen(Setting.Kind kind, double value, int periods) {
    if (kind == Setting.Kind.NUMBER || kind == Setting.Kind.INTEGER) {
      return value;
    }
    double[] series = new double[periods];
    Arrays.fill(series, value);
    return series;
  }

  /** A copy with one value replaced. */
  public Settings with(String name, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new Settings(place, changed, lines);
  }

  /** A copy that lacks one key. */
  public Settings without(String name) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.remove(name);
    return new Settings(place, changed, lines);
  }

  /** Every value by its key, in order. Arrays are shared and must not be changed. */
  public Map<String, Object> values() {
    return values;
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public double number(String name) {
    return get(name, Number.class).doubleValue();
  }

  public double number(String name, double ifAbsent) {
    return has(name) ? number(name) : ifAbsent;
  }

  public int integer(String name) {
    return get(name, Number.class).intValue();
  }

  public boolean flag(String name) {
    return get(name, Boolean.class);
  }

  public String text(String name) {
    return get(name, String.class);
  }

  /** A fresh array with one value per period. */
  public double[] series(String name) {
    return get(name, double[].class).clone();
  }

  public Settings group(String name) {
    return get(name, Settings.class);
  }

  public List<Settings> rows(String name) {
    List<?> rows = get(name, List.class);
    return rows.stream().map(Settings.class::cast).toList();
  }

  /** The value of a key, which must be there and of the given class. */
  public <T> T get(String name, Class<T> type) {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(place(name) + " holds no " + type.getSimpleName());
    }
    return type.cast(Objects.requireNonNull(value));
  }

  /** Where the whole object stands. */
  public Place place() {
    return place;
  }

  /** Where a key stands, or would stand. */
  public Place place(String name) {
    String path = place.path().isEmpty() ? name : place.path() + "." + name;
    return new Place(place.file(), lines.getOrDefault(name, place.line()), path);
  }

  /** A fault at a key. The problem names the value; the mend says what to do. */
  public Fault fault(String name, String problem, String mend) {
    return new Fault(place(name), problem, mend);
  }
}
