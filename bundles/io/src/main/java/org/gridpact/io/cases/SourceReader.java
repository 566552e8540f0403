package org.gridpact.io.cases;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.io.data.DataFile;
import org.gridpact.io.data.Track;
import org.gridpact.io.json.Node;
import org.gridpact.io.stamps.Spans;
import org.gridpact.io.table.Dialect;
import org.gridpact.io.table.Names;
import org.gridpact.io.table.RecordTable;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Times;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the values of a case that come from data files, or that a written case holds instead. */
final class SourceReader {
  private static final String WEATHER_SUFFIX = "_forecast";

  private final Scope scope;
  private final SettingsReader settings;

  /** Faults of data files, each of which is reported for the first asset that meets it. */
  private final Set<String> reported = new HashSet<>();

  SourceReader(Scope scope, SettingsReader settings) {
    this.scope = scope;
    this.settings = settings;
  }

  /** Reads the options, then the file. Null, with a fault, if either is wrong. */
  <T> @Nullable T fromFile(
      Node.Members object,
      List<Setting> keys,
      Place place,
      BiFunction<DataFile, Settings, @Nullable T> read) {
    int before = scope.faults.count();
    Settings options = settings.read(object, keys, place);
    if (scope.faults.count() > before) {
      return null;
    }
    try {
      return read.apply(scope.files.get(options.text("file")), options);
    } catch (InputException e) {
      for (Fault fault : e.faults()) {
        if (reported.add(fault.toString())) {
          scope.faults.add(
              place, new Fault(fault.place(), fault.problem(), "").toString(), fault.mend());
        } else {
          scope.faults.addRepeat();
        }
      }
      return null;
    }
  }

  Track track(DataFile file, String column, Settings options, Unit unit) {
    ZoneId zone = scope.horizon == null ? ZoneOffset.UTC : scope.horizon.start().getZone();
    Track track = file.track(column, options, unit, scope.currency, zone);
    scope.warnings.addAll(track.warnings());
    return track;
  }

  double @Nullable [] series(Setting setting, Node.Members object, Place place) {
    return fromFile(
        object,
        Keys.FILE_SERIES,
        place,
        (file, options) -> {
          Horizon horizon = scope.horizon;
          if (horizon == null) {
            file.sheet(options);
            return null;
          }
          Track track = track(file, Dialect.text(options, "column"), options, setting.unit());
          double[] values =
              track.means(
                  horizon.start().toEpochSecond(),
                  horizon.step().toSeconds(),
                  horizon.periods(),
                  options);
          for (int t = 0; t < Math.min(values.length, scope.coveredPeriods); t++) {
            if (Double.isNaN(values[t])) {
              uncovered(track, values, t, horizon);
            }
          }
          scope.fromFiles.add(values);
          return values;
        });
  }

  /** Shortens the horizon where that is allowed and the file has run out; else throws. */
  private void uncovered(Track track, double[] values, int period, Horizon horizon) {
    boolean ranOut = track.end() <= horizon.time(period).toEpochSecond();
    if (scope.mayShorten && ranOut && period > 0) {
      scope.coveredPeriods = period;
      scope.shortenedBy = Words.quote(track.column()) + " of " + track.file();
      return;
    }
    long more = Arrays.stream(values).filter(Double::isNaN).count() - 1;
    throw Faults.of(
        new Place(track.file(), 0, Words.plain(track.column())),
        "There is no value for "
            + horizon.label(period)
            + (more == 0
                ? ". "
                : ", nor for " + more + " later period" + (more == 1 ? ". " : "s. "))
            + track.coverage(horizon.start().getZone()),
        scope.startsNow && period == 0
            ? "The horizon has no \"start\", so it begins now. Add the missing rows, or give it a \"start\" that the file covers."
            : ranOut || period == 0
                ? "Add the missing rows, or move or shorten the horizon; check \"zone\" and \"stamps\" if it is just off."
                : "Fill the gap, or plan with a longer step.");
  }

  @Nullable ForecastSource forecast(Setting setting, Node.Members object, Place place) {
    Settings own = settings.read(object, Keys.FORECAST, place, "forecaster", "history");
    Node named = object.get("forecaster");
    Choice forecaster =
        named == null
            ? null
            : settings.choice(
                named, Forecaster.class, null, Scope.below(place, "forecaster", named));
    Node node = object.get("history");
    if (node == null) {
      scope.faults.add(
          place,
          "The key \"history\" is missing.",
          "Add {\"file\": ..., \"column\": ...} or {\"connector\": ..., \"channel\": ...}.");
      return null;
    }
    Place at = Scope.below(place, "history", node);
    Node resolved = scope.resolve(node, at);
    Node.Members history = resolved == null ? null : scope.members(resolved, at);
    if (history == null) {
      return null;
    } else if (history.has("connector") || history.has("channel") || history.has("past")) {
      return supplied(history, at, forecaster, Dialect.text(own, "name"), place);
    }
    return fromFile(
        history,
        Keys.FILE_SERIES,
        at,
        (file, options) -> {
          Horizon horizon = scope.horizon;
          if (horizon == null) {
            return null;
          }
          Track track = track(file, Dialect.text(options, "column"), options, setting.unit());
          Map<String, TimeSeries> weather = new LinkedHashMap<>();
          Settings raw = options.without("scale").without("offset").without("unit").without("kind");
          for (String column : file.numericNames(options)) {
            if (isWeather(column) && !column.equals(track.column())) {
              weather.put(
                  column, whole(file, track(file, column, raw, Unit.NONE), column, raw, horizon));
            }
          }
          String name = own.has("name") ? own.text("name") : name(options, track);
          return new ForecastSource(
              forecaster,
              name,
              whole(file, track, setting.unit() + track.column(), options, horizon),
              Collections.unmodifiableMap(weather),
              null,
              null,
              place);
        });
  }

  private static boolean isWeather(String header) {
    String name = Names.fold(header);
    return name.endsWith(WEATHER_SUFFIX)
        || name.contains(WEATHER_SUFFIX + "[")
        || name.contains(WEATHER_SUFFIX + "(");
  }

  /** The file and column, and whatever else makes it another series. */
  private static String name(Settings options, Track track) {
    Map<String, Object> others = new TreeMap<>(options.without("file").without("column").values());
    return options.text("file") + "#" + track.column() + (others.isEmpty() ? "" : " " + others);
  }

  private static TimeSeries whole(
      DataFile file, Track track, String what, Settings options, Horizon horizon) {
    long aligned = Math.floorMod(horizon.start().toEpochSecond(), horizon.step().toSeconds());
    Map<String, Object> how = options.without("column").values();
    Spans spans = track.spans();
    return file.keep(
        TimeSeries.class,
        List.of(what, how, aligned, horizon.step(), horizon.start().getZone()),
        () ->
            track.between(
                spans.from(0), spans.until(spans.size() - 1), aligned, horizon.step(), options));
  }

  /** A history that a connector supplies, or that stands in the case. */
  private @Nullable ForecastSource supplied(
      Node.Members history, Place at, @Nullable Choice forecaster, String name, Place place) {
    Settings given = settings.read(history, Keys.CONNECTOR, at, "past", "weather");
    if (history.has("connector") != history.has("channel")) {
      scope.faults.add(
          at,
          "The key \"" + (history.has("channel") ? "connector" : "channel") + "\" is missing.",
          "Name both the connector and its channel.");
      return null;
    }
    Node past = history.get("past");
    Node weatherNode = history.get("weather");
    Node.Members columns =
        weatherNode == null
            ? null
            : scope.members(weatherNode, Scope.below(at, "weather", weatherNode));
    Map<String, TimeSeries> weather = new LinkedHashMap<>();
    (columns == null ? Map.<String, Node>of() : columns.values())
        .forEach(
            (column, node) -> {
              TimeSeries series = written(node, Scope.below(at, "weather." + column, node));
              if (series != null) {
                weather.put(column, series);
              }
            });
    String connector = given.has("connector") ? given.text("connector") : null;
    String channel = given.has("channel") ? given.text("channel") : null;
    return new ForecastSource(
        forecaster,
        !name.isEmpty() ? name : connector == null ? place.path() : connector + "#" + channel,
        past == null ? null : written(past, Scope.below(at, "past", past)),
        Collections.unmodifiableMap(weather),
        connector,
        channel,
        place);
  }

  private @Nullable TimeSeries written(Node node, Place place) {
    Node resolved = scope.resolve(node, place);
    Node.Members object = resolved == null ? null : scope.members(resolved, place);
    Settings given =
        object == null ? null : settings.read(object, Keys.TIME_SERIES, place, "values");
    Horizon horizon = scope.horizon;
    if (object == null
        || given == null
        || !given.has("start")
        || !given.has("step")
        || horizon == null) {
      return null;
    }
    String mend =
        "Give a \"start\" with an offset and a \"step\" that meet the horizon's periods, and numbers as \"values\".";
    try {
      Instant start = OffsetDateTime.parse(given.text("start")).toInstant();
      Duration step = Times.step(given.text("step"), given.place("step"));
      boolean meets =
          step.equals(horizon.step())
              && (start.getEpochSecond() - horizon.start().toEpochSecond()) % step.toSeconds() == 0;
      if (meets
          && object.get("values") instanceof Node.Numbers values
          && Arrays.stream(values.values()).noneMatch(Double::isInfinite)) {
        return new TimeSeries(start, step, values.values());
      }
      scope.faults.add(place, "The series does not fit the horizon.", mend);
    } catch (DateTimeException e) {
      scope.faults.add(
          given.fault("start", Words.quote(given.text("start")) + " is not an instant.", mend));
    } catch (InputException e) {
      e.faults().forEach(scope.faults::add);
    }
    return null;
  }

  @Nullable List<Settings> table(Setting setting, Node.Members object, Place place) {
    RecordTable table =
        fromFile(
            object,
            Keys.FILE_TABLE,
            place,
            (file, options) -> file.records(options, setting.children()));
    if (table == null) {
      return null;
    }
    scope.warnings.addAll(table.warnings());
    return table.rows().stream()
        .map(row -> settings.read(row, setting.children(), new Place(table.name(), row.line(), "")))
        .toList();
  }
}
