package org.gridpact.io.stamps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.gridpact.io.table.Names;
import org.gridpact.io.table.Row;
import org.gridpact.io.table.Sheet;
import org.jspecify.annotations.Nullable;

/** A table with one row per day and one column per time of day, as one row per value. */
final class DayRows extends Sheet {
  private static final int FEWEST_TIMES = 20;

  private final Sheet source;
  private final Header header;
  private final List<Integer> times;
  private final List<Integer> others = new ArrayList<>();
  private final boolean ends;

  private DayRows(Sheet source, Header header, List<Integer> times, boolean ends) {
    super(source.name(), source.dialect());
    this.source = source;
    this.header = header;
    this.times = times;
    this.ends = ends;
    for (int c = 0; c < header.names().size(); c++) {
      if (Collections.binarySearch(times, c) < 0 && !Names.isSummary(header.names().get(c))) {
        others.add(c);
      }
    }
  }

  /** The same table with one row per value; null if its headers are no times of day. */
  static @Nullable Sheet of(Sheet sheet, Header header) {
    StampParser parser = new StampParser();
    parser.dashIsRange = true;
    List<Integer> times = new ArrayList<>();
    boolean ends = false;
    for (int c = 0; c < header.names().size(); c++) {
      if (parser.clock(header.names().get(c))) {
        times.add(c);
        ends = parser.end.isEmpty() && parser.start.clock % Stamp.DAY == 0;
      }
    }
    return times.size() < FEWEST_TIMES ? null : new DayRows(sheet, header, times, ends);
  }

  @Override
  protected void stream(Predicate<Row> visitor) {

    Row names = new Row(header.line(), header.names().toArray(new String[0]));
    if (!header.titles().stream().allMatch(visitor)
        || !visitor.test(row(names, ends ? "end" : "time", "value"))) {
      return;
    }
    source.scan(
        header.line(),
        row -> {
          source.checkWidth(row, names.width());
          for (int t = 0; t < times.size(); t++) {
            String time = ends && t == times.size() - 1 ? "24:00" : names.cell(times.get(t));
            if (!visitor.test(row(row, time, row.cell(times.get(t))))) {
              return false;
            }
          }
          return true;
        });
  }

  private Row row(Row wide, String time, String value) {
    String[] cells = new String[others.size() + 2];
    for (int i = 0; i < others.size(); i++) {
      cells[i] = wide.cell(others.get(i));
    }
    cells[others.size()] = time;
    cells[others.size() + 1] = value;
    return new Row(wide.line(), cells);
  }

  @Override
  public String describe() {
    return source.describe() + ", with one row per day and " + times.size() + " times across";
  }

  @Override
  public boolean commaSeparated() {
    return source.commaSeparated();
  }
}
