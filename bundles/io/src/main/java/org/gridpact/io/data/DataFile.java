package org.gridpact.io.data;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.io.stamps.Layout;
import org.gridpact.io.stamps.Spans;
import org.gridpact.io.stamps.Timeline;
import org.gridpact.io.table.Dialect;
import org.gridpact.io.table.Names;
import org.gridpact.io.table.RecordTable;
import org.gridpact.io.table.Row;
import org.gridpact.io.table.SampleTable;
import org.gridpact.io.table.Sheet;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Times;
import org.gridpact.io.text.Words;

/** One file of data. It keeps what it has worked out, for other assets and for later reads. */
public final class DataFile {
  /** A rolling case that runs for months must not gather entries without end. */
  private static final int MOST_KEPT = 50_000;

  private final Path path;
  private final String name;
  private final Map<List<?>, Object> kept = new HashMap<>();

  /** A file that {@code name} stands for in messages. */
  public DataFile(Path path, String name) {
    this.path = path;
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Makes a value once per key. A fault is kept too, so that a bad file is not read per asset. */
  public <T> T keep(Class<T> type, List<?> key, Supplier<T> make) {
    List<?> whole = List.of(type, key);
    Object value = kept.get(whole);
    if (value == null) {
      try {
        value = make.get();
      } catch (InputException e) {
        value = e;
      }
      if (kept.size() >= MOST_KEPT) {
        kept.clear();
      }
      kept.put(whole, value);
    }
    if (value instanceof InputException fault) {
      throw fault;
    }
    return type.cast(value);
  }

  /** Lets the next read try again, since a fault such as a missing permission can be mended. */
  void forgetFaults() {
    kept.values().removeIf(InputException.class::isInstance);
  }

  /** The options with these keys, as a key. Lists hash without the start-up cost of records. */
  private static List<Object> key(Settings options, String... names) {
    List<Object> key = new ArrayList<>();
    for (String option : List.of("decimal", "separator", "encoding", "sheet")) {
      key.add(Dialect.text(options, option));
    }
    for (String option : names) {
      key.add(Dialect.text(options, option));
    }
    return key;
  }

  public Sheet sheet(Settings options) {
    return keep(Sheet.class, key(options), () -> Sheet.open(path, name, Dialect.of(options)));
  }

  public double[][] samples(Settings options) {
    return keep(double[][].class, key(options), () -> SampleTable.read(sheet(options)));
  }

  public RecordTable records(Settings options, List<Setting> keys) {
    List<Object> key = key(options);
    keys.forEach(column -> key.add(column.name() + column.kind() + column.isRequired()));
    return keep(RecordTable.class, key, () -> RecordTable.read(sheet(options), keys));
  }

  Columns columns(Settings options) {
    return keep(
        Columns.class,
        key(options, "time", "dates"),
        () -> {
          Sheet sheet = sheet(options);
          Layout layout =
              Layout.find(sheet, Dialect.text(options, "time"), Dialect.text(options, "dates"));
          if (layout == null) {
            Row shown = sheet.head().get(Math.min(1, sheet.head().size() - 1));
            throw Faults.of(
                sheet.place(shown.line(), ""),
                "No column holds dates. The file is read as "
                    + sheet.describe()
                    + ", and this row as "
                    + Words.quote(String.join(" | ", shown.cells()))
                    + ".",
                "Give each row a time like 2026-06-15T13:00+02:00.");
          }
          return new Columns(layout);
        });
  }

  /** The headers of the columns that hold numbers. */
  public List<String> numericNames(Settings options) {
    return columns(options).numericNames();
  }

  TimedTable table(Settings options, String register, ZoneId fallback) {
    List<Object> key = key(options, "time", "dates", "stamps", "zone");
    key.addAll(List.of(register, fallback));
    return keep(
        TimedTable.class,
        key,
        () -> {
          Columns columns = columns(options);
          ZoneId stated =
              options.has("zone") ? Times.zone(options.text("zone"), new Place(name, 0, "")) : null;
          return new TimedTable(
              columns,
              new Timeline(
                  columns.layout(), register, Dialect.text(options, "stamps"), stated, fallback));
        });
  }

  /**
   * A column in the unit that a setting wants, before the options {@code scale} and {@code offset}.
   *
   * @param column empty for the only one with values
   * @param currency empty if any will do
   * @param zone for stamps without an offset, if neither the options nor the file name one
   */
  public Track track(String column, Settings options, Unit unit, String currency, ZoneId zone) {
    boolean scaled = options.number("scale", 1) != 1;
    List<Object> key = key(options, "time", "dates", "stamps", "zone", "register", "unit", "kind");
    key.addAll(List.of(column, unit, currency, zone, scaled));
    return keep(
        Track.class,
        key,
        () -> {
          Columns columns = columns(options);
          Columns.Selection selection = columns.select(column, Dialect.text(options, "register"));
          TimedTable table = table(options, selection.register(), zone);
          TimedTable.Values values = table.values(selection.column());
          String header = columns.layout().name(selection.column());
          Place place =
              columns
                  .layout()
                  .sheet()
                  .place(0, selection.register().isEmpty() ? header : selection.register());
          List<String> warnings = new ArrayList<>(values.warnings());
          Conversion.Wanted wanted =
              new Conversion.Wanted(unit, currency, Dialect.text(options, "unit"), scaled);
          Conversion conversion = Conversion.find(values.unit(), wanted, place, warnings);
          Conversion.checkName(header, values.unit(), wanted, place, warnings);
          Timeline timeline = table.timeline();
          RowKind kind =
              options.has("kind")
                  ? RowKind.valueOf(options.text("kind").toUpperCase(Locale.ROOT))
                  : RowKind.find(
                      values,
                      conversion.energy(),
                      unit,
                      columns.layout(),
                      timeline,
                      place,
                      warnings);
          String title =
              selection.register().isEmpty() || !Names.matches(column, List.of(header)).isEmpty()
                  ? header
                  : selection.register();
          if (kind == RowKind.COUNTER) {
            Spans readings = timeline.readings();
            return new Track(
                name,
                title,
                readings,
                Counter.rates(values.values(), readings.stamps(), timeline.usualSeconds()),
                false,
                conversion.exponent(),
                warnings);
          }
          return new Track(
              name,
              title,
              kind == RowKind.EVENTS ? timeline.events() : timeline.intervals(),
              values.values(),
              conversion.energy(),
              conversion.exponent(),
              warnings);
        });
  }
}
