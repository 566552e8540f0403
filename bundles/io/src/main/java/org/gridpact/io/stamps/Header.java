package org.gridpact.io.stamps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpact.io.table.Measure;
import org.gridpact.io.table.Names;
import org.gridpact.io.table.NumberCell;
import org.gridpact.io.table.Row;
import org.gridpact.io.table.Sheet;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where a table of values over time begins, below whatever titles its file has.
 *
 * @param line the last line before the data
 * @param names one per column, made up if the file has no header
 * @param dated the columns that hold dates
 * @param numeric whether those are bare numbers
 * @param titles the rows above
 * @param rows the first rows that have a date
 */
record Header(
    int line,
    List<String> names,
    List<Integer> dated,
    boolean numeric,
    List<Row> titles,
    List<Row> rows) {
  private static final Set<String> TIME_WORDS =
      Set.of(
          "time",
          "timestamp",
          "date",
          "datetime",
          "datum",
          "zeit",
          "zeitstempel",
          "epoch",
          "unix",
          "ts",
          "start",
          "end",
          "day",
          "utc");

  /** Stamps stand near the left or, in a narrow table, anywhere. */
  private static final int SEARCHED_COLUMNS = 40;

  /** Rows in a run that make it the table rather than dates in its title. */
  private static final int RUN = 8;

  /** The header, or null if no column holds dates. */
  static @Nullable Header find(Sheet sheet) {
    Header written = find(sheet.head(), false);
    Header numeric =
        written != null && written.rows.size() >= Math.min(RUN, sheet.head().size() / 2)
            ? null
            : find(sheet.head(), true);
    return numeric != null && (written == null || numeric.rows.size() > written.rows.size())
        ? numeric
        : written;
  }

  private static @Nullable Header find(List<Row> head, boolean numeric) {
    StampParser parser = new StampParser();
    parser.numeric = numeric;
    BitSet[] dated = new BitSet[SEARCHED_COLUMNS];
    int best = 0;
    for (int c = 0; c < dated.length; c++) {
      dated[c] = new BitSet();
      boolean open = !numeric;
      for (int r = 0; r < head.size(); r++) {
        String cell = head.get(r).cell(c);
        dated[c].set(r, open && isDate(cell, parser));
        open = open || Names.hasWord(cell, TIME_WORDS);
      }
      best = dated[c].cardinality() > dated[best].cardinality() ? c : best;
    }
    if (dated[best].isEmpty()) {
      return null;
    }
    int longest = 0;
    for (int r = dated[best].nextSetBit(0); r >= 0; r = dated[best].nextSetBit(r + 1)) {
      longest = Math.max(longest, dated[best].nextClearBit(r) - r);
    }
    int first = dated[best].nextSetBit(0);
    while (dated[best].nextClearBit(first) - first < Math.min(RUN, longest)) {
      first = dated[best].nextSetBit(first + 1);
    }
    int at = first - 1;
    while (at >= 0 && !isHeader(head, at, best, dated[best], head.get(first))) {
      at--;
    }
    int top = at < 0 ? first : at + 1;
    List<Row> rows = dated[best].stream().filter(r -> r >= top).mapToObj(head::get).toList();
    List<Integer> columns = new ArrayList<>();
    for (int c = 0; c < dated.length; c++) {
      if (dated[c].get(top, head.size()).cardinality() * 2 > rows.size()) {
        columns.add(c);
      }
    }
    int line = at < 0 ? head.get(first).line() - 1 : head.get(at).line();
    return new Header(
        line,
        names(head, at, best, rows),
        columns,
        numeric,
        head.subList(0, at < 0 ? first : at),
        rows);
  }

  private static boolean isDate(String cell, StampParser parser) {
    for (int attempt = 0; attempt < 4 && cell.length() >= 5; attempt++) {
      parser.monthFirst = attempt % 2 == 1;
      parser.dashIsRange = attempt >= 2;
      if (parser.dated(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Whether text has the look of a stamp, readable or not. */
  static boolean looksDated(String cell) {
    long digits = cell.chars().filter(Character::isDigit).count();
    return digits >= 5 && digits > cell.chars().filter(Character::isLetter).count();
  }

  private static boolean isHeader(List<Row> head, int at, int dateColumn, BitSet dated, Row data) {
    Row row = head.get(at);
    String cell = row.cell(dateColumn);
    boolean underADate =
        cell.isEmpty()
            && dated.previousSetBit(at) >= 0
            && Arrays.stream(row.cells()).anyMatch(new NumberCell()::isNumber);
    boolean sharesData =
        IntStream.range(0, row.width())
            .anyMatch(c -> row.cell(c).contains(":") && row.cell(c).equals(data.cell(c)));
    boolean drawn = Words.letters(row.text()).isEmpty();
    return row.width() >= 2
        && !dated.get(at)
        && !underADate
        && !looksDated(cell)
        && !drawn
        && !sharesData
        && !Names.isSummary(row.cell(0))
        && !(row.isRemark() && row.width() < data.width());
  }

  private static List<String> names(List<Row> head, int at, int dateColumn, List<Row> rows) {
    List<String> names = new ArrayList<>();
    if (at < 0) {
      for (int c = rows.stream().mapToInt(Row::width).max().orElse(0); names.size() < c; ) {
        names.add("column " + (names.size() + 1));
      }
      return names;
    }
    Row row = head.get(at);
    Row above =
        at > 0 && head.get(at - 1).width() >= row.width() && isUnits(row, dateColumn)
            ? head.get(at - 1)
            : null;
    names.addAll(List.of((above == null ? row : row.under(above)).cells()));
    while (names.size() <= dateColumn) {
      names.add("");
    }
    return names;
  }

  /** Whether a row gives the units of the names above it. */
  private static boolean isUnits(Row row, int dateColumn) {
    int units = 0;
    for (int c = 0; c < row.width(); c++) {
      String cell = row.cell(c);
      Measure measure = Measure.parse(cell);
      boolean unit =
          measure != null && (measure.kind() != Measure.Kind.MONEY || cell.length() > 1)
              || cell.startsWith("[")
              || cell.startsWith("(");
      units += c != dateColumn && unit ? 1 : 0;
    }
    return units > 0
        && units * 2 >= row.filled() - 1
        && !Names.hasWord(row.cell(dateColumn), TIME_WORDS);
  }
}
