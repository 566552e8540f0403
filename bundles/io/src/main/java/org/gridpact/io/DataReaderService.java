package org.gridpact.io;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.Place;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.io.DataReader;
import org.gridpact.api.report.Document;
import org.gridpact.io.cases.Keys;
import org.gridpact.io.data.DataFile;
import org.gridpact.io.data.Inspection;
import org.gridpact.io.data.WholeColumns;
import org.gridpact.io.matpower.MatpowerImport;
import org.gridpact.io.table.NumberCell;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reads data files outside a case. */
@Component
public final class DataReaderService implements DataReader {
  @Override
  public List<String> columns(Path file, Map<String, String> options) {
    return open(file).numericNames(checked(options));
  }

  @Override
  public List<Column> series(
      Path file,
      List<String> columns,
      Unit unit,
      @Nullable Duration step,
      Map<String, String> options) {
    return WholeColumns.read(open(file), columns, unit, step, checked(options));
  }

  @Override
  public double[][] samples(Path file, Map<String, String> options) {
    return open(file).samples(checked(options));
  }

  @Override
  public Document inspect(Path file, Map<String, String> options) {
    return Inspection.of(open(file), checked(options));
  }

  @Override
  public String importMatpower(Path file, Control control) {
    return MatpowerImport.convert(file, control::warn);
  }

  private static DataFile open(Path file) {
    return new DataFile(file, file.toString());
  }

  private static Settings checked(Map<String, String> options) {
    Faults faults = new Faults();
    Map<String, Setting> known = new LinkedHashMap<>();
    Keys.TIMED.forEach(setting -> known.put(setting.name(), setting));
    Map<String, Object> values = new HashMap<>();
    options.forEach(
        (key, text) -> {
          Setting setting = known.get(key);
          Place place = new Place("", 0, key);
          NumberCell number = new NumberCell();
          if (setting == null) {
            faults.add(
                place, "The option is unknown.", Words.suggest(key, known.keySet(), "options"));
          } else if (!setting.choices().isEmpty() && !setting.choices().contains(text)) {
            faults.add(
                place,
                "The value " + Words.quote(text) + " is unknown.",
                Words.suggest(text, setting.choices(), "choices"));
          } else if (setting.kind() == Setting.Kind.TEXT) {
            values.put(key, text);
          } else if (number.isNumber(text) && !text.contains(",") && !text.contains("%")) {
            values.put(key, number.value());
          } else {
            faults.add(place, Words.quote(text) + " is not a number.", "Write it like 1234.5.");
          }
        });
    faults.throwIfAny();
    return Settings.of(values);
  }
}
