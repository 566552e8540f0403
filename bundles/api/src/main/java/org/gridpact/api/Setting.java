package org.gridpact.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Describes one key of a provider's settings. It is optional and unbounded until refined, as in
 * {@code Setting.number("maxKw", Unit.KW, "Rated power.").required().atLeast(0)}.
 */
public final class Setting {
  /** How a value is written, and what {@link Settings} then holds. */
  public enum Kind {
    /** A {@code Double}. */
    NUMBER,
    /** A whole {@code Double}. */
    INTEGER,
    /** A {@code Boolean}. */
    FLAG,
    /** A {@code String}, one of {@link Setting#choices()} if there are any. */
    TEXT,
    /** A number, array or file column, held as a {@code double[]} with one value per period. */
    SERIES,
    /** A series, or a {@code ForecastSource} that becomes one before planning. */
    FORECAST,
    /** Nested {@link Settings}, described by {@link Setting#children()}. */
    GROUP,
    /** Either one series or a group. */
    SERIES_OR_GROUP,
    /** An array of groups or a CSV file of them, held as a list of {@link Settings}. */
    TABLE,
    /** {@link Samples}, from a file or an array with one row per sample. */
    SAMPLES,
    /** {@link Samples}, from a file of past forecasts beside actual values. */
    HISTORY
  }

  /** The values that a number may take. The ends belong to it unless they are open. */
  public record Range(double min, boolean minOpen, double max, boolean maxOpen) {
    public boolean contains(double value) {
      return (minOpen ? value > min : value >= min) && (maxOpen ? value < max : value <= max);
    }
  }

  private record Shape(
      String name,
      Kind kind,
      Unit unit,
      String summary,
      List<String> choices,
      boolean label,
      List<Setting> children) {}

  private final Shape shape;
  private final boolean required;
  private final @Nullable Object fallback;
  private final Range range;

  private Setting(Shape shape, boolean required, @Nullable Object fallback, Range range) {
    this.shape = shape;
    this.required = required;
    this.fallback = fallback;
    this.range = range;
  }

  private static Setting of(Shape shape) {
    Range range =
        shape.unit() == Unit.SHARE
            ? new Range(0, false, 1, false)
            : new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);
    return new Setting(shape, false, null, range);
  }

  /** A setting of any kind. A {@link Unit#SHARE} starts with the range 0 to 1. */
  public static Setting of(String name, Kind kind, Unit unit, String summary, Setting... children) {
    return of(new Shape(name, kind, unit, summary, List.of(), false, List.of(children)));
  }

  public static Setting number(String name, Unit unit, String summary) {
    return of(name, Kind.NUMBER, unit, summary);
  }

  public static Setting integer(String name, String summary) {
    return of(name, Kind.INTEGER, Unit.NONE, summary);
  }

  public static Setting flag(String name, String summary) {
    return of(name, Kind.FLAG, Unit.NONE, summary);
  }

  public static Setting text(String name, String summary, String... choices) {
    return of(new Shape(name, Kind.TEXT, Unit.NONE, summary, List.of(choices), false, List.of()));
  }

  /**
   * Text that only names something inside the case, such as a bus. Other free text might be a path
   * or an address, so it is not taken from the network.
   */
  public static Setting label(String name, String summary) {
    return of(new Shape(name, Kind.TEXT, Unit.NONE, summary, List.of(), true, List.of()));
  }

  public static Setting series(String name, Unit unit, String summary) {
    return of(name, Kind.SERIES, unit, summary);
  }

  public static Setting group(String name, String summary, Setting... children) {
    return of(name, Kind.GROUP, Unit.NONE, summary, children);
  }

  /** Rows of groups. In a CSV file, the column {@code r_ohm} fills the child {@code rOhm}. */
  public static Setting table(String name, String summary, Setting... columns) {
    return of(name, Kind.TABLE, Unit.NONE, summary, columns);
  }

  public Setting required() {
    return new Setting(shape, true, null, range);
  }

  public Setting orElse(double value) {
    return new Setting(shape, false, value, range);
  }

  public Setting orElse(boolean value) {
    return new Setting(shape, false, value, range);
  }

  public Setting orElse(String value) {
    return new Setting(shape, false, value, range);
  }

  public Setting atLeast(double min) {
    return within(new Range(min, false, range.max(), range.maxOpen()));
  }

  public Setting above(double min) {
    return within(new Range(min, true, range.max(), range.maxOpen()));
  }

  public Setting atMost(double max) {
    return within(new Range(range.min(), range.minOpen(), max, false));
  }

  public Setting below(double max) {
    return within(new Range(range.min(), range.minOpen(), max, true));
  }

  private Setting within(Range narrowed) {
    return new Setting(shape, required, fallback, narrowed);
  }

  public String name() {
    return shape.name();
  }

  public Kind kind() {
    return shape.kind();
  }

  public Unit unit() {
    return shape.unit();
  }

  public String summary() {
    return shape.summary();
  }

  public List<String> choices() {
    return shape.choices();
  }

  public List<Setting> children() {
    return shape.children();
  }

  public boolean isLabel() {
    return shape.label();
  }

  public boolean isRequired() {
    return required;
  }

  /** The value used when the key is left out: a {@code Double}, {@code Boolean} or text. */
  public Optional<Object> fallback() {
    return Optional.ofNullable(fallback);
  }

  public Range range() {
    return range;
  }
}
