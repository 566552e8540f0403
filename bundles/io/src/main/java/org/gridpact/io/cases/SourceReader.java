package org.gridpact.io.cases;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads values from clean CSV files. */
final class SourceReader {
  private final Scope scope;
  private final SettingsReader settings;

  SourceReader(Scope scope, SettingsReader settings) {
    this.scope = scope;
    this.settings = settings;
  }

  double @Nullable [] series(Setting setting, Node.Members object, Place place) {
    Settings given = settings.read(object, Keys.FILE_SERIES, place);
    Horizon horizon = Objects.requireNonNull(scope.horizon);
    List<String[]> rows = scope.files.rows(given.text("file"));
    int column = Arrays.asList(rows.get(0)).indexOf(given.text("column"));
    TreeMap<Instant, Double> byTime = new TreeMap<>();
    rows.stream()
        .skip(1)
        .filter(row -> !row[column].isEmpty())
        .forEach(
            row ->
                byTime.put(OffsetDateTime.parse(row[0]).toInstant(), Double.valueOf(row[column])));
    double[] values = new double[horizon.periods()];
    for (int t = 0; t < values.length; t++) {
      Instant from = byTime.floorKey(horizon.time(t).toInstant());
      values[t] =
          from == null || horizon.time(t).toInstant().isAfter(byTime.lastKey().plusSeconds(3599))
              ? Double.NaN
              : byTime.subMap(from, horizon.time(t + 1).toInstant()).values().stream()
                          .mapToDouble(v -> v)
                          .average()
                          .orElseThrow()
                      * given.number("scale", 1)
                  + given.number("offset", 0);
    }
    return values;
  }

  @Nullable Object forecast(Setting setting, Node.Members object, Place place) {
    return errorHistory(object, place);
  }

  @Nullable Samples errorHistory(Node node, Place place) {
    scope.faults.add(place, "Histories are not read yet.", "");
    return null;
  }

  @Nullable Samples samples(Node node, Place place) {
    Settings given = settings.read((Node.Members) node, Keys.FILE_SAMPLES, place);
    return new Samples(
        scope.files.rows(given.text("file")).stream()
            .skip(1)
            .map(row -> Arrays.stream(row).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new),
        given.flag("relative"),
        null);
  }

  @Nullable List<Settings> table(Setting setting, Node.Members object, Place place) {
    List<String[]> rows =
        scope.files.rows(settings.read(object, Keys.FILE_TABLE, place).text("file"));
    List<Settings> read = new ArrayList<>();
    for (String[] row : rows.subList(1, rows.size())) {
      Map<String, Node> cells = new LinkedHashMap<>();
      for (Setting child : setting.children()) {
        for (int c = 0; c < row.length; c++) {
          if (Words.letters(rows.get(0)[c]).equals(Words.letters(child.name()))
              && !row[c].isEmpty()) {
            cells.put(
                child.name(),
                child.kind() == Setting.Kind.TEXT
                    ? new Node.Text(0, row[c])
                    : new Node.Numeral(0, Double.parseDouble(row[c]), row[c]));
          }
        }
      }
      read.add(settings.read(new Node.Members(0, cells), setting.children(), place));
    }
    return read;
  }
}
