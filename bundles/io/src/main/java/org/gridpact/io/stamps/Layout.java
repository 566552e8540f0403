package org.gridpact.io.stamps;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridpact.io.table.Names;
import org.gridpact.io.table.Row;
import org.gridpact.io.table.Sheet;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Which columns of a table tell the time, and how they are written. */
public final class Layout {
  private static final Set<String> END =
      Set.of(
          "end",
          "ending",
          "ende",
          "endzeit",
          "to",
          "bis",
          "until",
          "till",
          "til",
          "fin",
          "tot",
          "stop",
          "settlementdate");
  private static final Set<String> START =
      Set.of(
          "start",
          "starting",
          "begin",
          "beginning",
          "from",
          "von",
          "van",
          "fra",
          "début",
          "anfang");
  private static final Set<String> ASIDE =
      Set.of(
          "created",
          "updated",
          "issued",
          "published",
          "publish",
          "exported",
          "export",
          "reset",
          "modified");
  private static final Set<String> HOUR =
      Set.of("hour", "hours", "hr", "he", "stunde", "heure", "hora", "ora", "uur");
  private static final Set<String> PERIOD =
      Set.of("period", "periodo", "interval", "slot", "quarter", "viertelstunde");

  final StampParser parser = new StampParser();
  final Stamp start = new Stamp();
  final Stamp end = new Stamp();

  private final Sheet sheet;
  private final Header header;
  private final int date;
  private int clock = -1;
  private int endDate = -1;
  private int endClock = -1;

  /** A column that numbers the periods of each day, which last {@link #periodSeconds}. */
  private int period = -1;

  private int periodSeconds;
  private boolean fromOne;
  private int lastDay = Stamp.NONE;

  /** Real seconds to add to {@link #start}, for periods counted from midnight. */
  int elapsed;

  private Layout(Sheet sheet, Header header, String time, String dates) {
    this.sheet = sheet;
    this.header = header;
    parser.numeric = header.numeric();
    date = time.isEmpty() ? startColumn() : stated(time);
    parser.dashIsRange = dashIsRange();
    boolean hasEnd = false;
    boolean hasClock = false;
    for (Row row : header.rows()) {
      if (eitherOrder(row.cell(date))) {
        hasEnd |= !parser.end.isEmpty();
        hasClock |= parser.start.clock > 0;
      }
    }
    for (int c : header.dated()) {
      boolean sameZone =
          Objects.equals(Calendars.zone(name(c)), Calendars.zone(name(date)))
              || Calendars.zone(name(c)) == null;
      if (!hasEnd && endDate < 0 && c != date && !says(date, END) && says(c, END) && sameZone) {
        endDate = c;
      }
    }
    if (!hasClock) {
      findClocks();
    }
    parser.monthFirst = dates.isEmpty() ? DateOrder.monthFirst(this) : dates.equals("month-first");
  }

  /** The layout of a table, or null if no column holds dates. Options may be empty. */
  public static @Nullable Layout find(Sheet sheet, String time, String dates) {
    Header header = Header.find(sheet);
    Sheet unrolled = header == null ? null : DayRows.of(sheet, header);
    if (unrolled != null) {
      header = Header.find(unrolled);
    }
    return header == null
        ? null
        : new Layout(unrolled == null ? sheet : unrolled, header, time, dates);
  }

  private boolean says(int column, Set<String> words) {
    return Names.hasWord(name(column), words);
  }

  private int stated(String time) {
    List<Integer> found =
        Names.matches(time, names()).stream().filter(header.dated()::contains).toList();
    if (found.size() != 1) {
      throw Faults.of(
          sheet.place(header.line(), ""),
          "\"time\" is " + Words.quote(time) + ", which names no single column of dates.",
          Words.suggest(
              time, header.dated().stream().map(this::name).toList(), "columns of dates"));
    }
    return found.get(0);
  }

  private int startColumn() {
    int best = -1;
    int highest = Integer.MIN_VALUE;
    for (int c : header.dated()) {
      boolean exact =
          eitherOrder(header.rows().get(0).cell(c)) && parser.start.offset != Stamp.NONE
              || Calendars.zone(name(c)) instanceof ZoneOffset;
      long distinct =
          header.dated().size() == 1
              ? 0
              : header.rows().stream().map(row -> row.cell(c)).distinct().count();
      int score =
          (distinct * 3 > header.rows().size() ? 8 : 0)
              + (says(c, ASIDE) ? -16 : 0)
              + (says(c, END) ? -4 : 0)
              + (says(c, START) ? 2 : 0)
              + (exact ? 1 : 0);
      if (score > highest) {
        highest = score;
        best = c;
      }
    }
    return best;
  }

  private boolean eitherOrder(String cell) {
    parser.monthFirst = false;
    if (parser.dated(cell)) {
      return true;
    }
    parser.monthFirst = true;
    return parser.dated(cell);
  }

  /** An offset keeps to two values, while the end of an interval moves with each row. */
  private boolean dashIsRange() {
    Set<Integer> offsets = new HashSet<>();
    int minutesLater = 0;
    for (Row row : header.rows()) {
      if (eitherOrder(row.cell(date))
          && parser.start.offset != Stamp.NONE
          && parser.start.offset < 0) {
        offsets.add(parser.start.offset);
        int ahead = -parser.start.offset - parser.start.clock;
        minutesLater += ahead > 0 && ahead <= 3600 ? 1 : 0;
      }
    }
    if (offsets.size() > 2 || offsets.size() == 2 && minutesLater == header.rows().size()) {
      return true;
    }
    return offsets.isEmpty() && !eitherOrder(header.rows().get(0).cell(date));
  }

  private void findClocks() {
    for (int c = 0; c < Math.min(names().size(), 40); c++) {
      int column = c;
      // 12.30 is a time only where the header says so.
      boolean named =
          says(c, HOUR)
              || says(c, START)
              || says(c, END)
              || says(c, Set.of("time", "zeit", "uhrzeit", "tid", "klo"));
      long clocks =
          header.rows().stream()
              .map(row -> row.cell(column))
              .filter(
                  cell ->
                      (named || cell.contains(":") || cell.contains(" - ")) && parser.clock(cell))
              .count();
      if (clocks * 2 <= header.rows().size()
          || says(c, Set.of("duration", "dauer", "offset", "length"))) {
        continue;
      }
      if (clock < 0) {
        clock = c;
      } else if (endClock < 0 && says(clock, END) && !says(c, END)) {
        endClock = clock;
        clock = c;
      } else if (endClock < 0 && (says(c, END) || says(clock, START))) {
        endClock = c;
      }
    }
    for (int c = 0; c < names().size() && clock < 0 && period < 0; c++) {
      if (says(c, HOUR) || says(c, PERIOD)) {
        findPeriods(c);
      }
    }
  }

  private void findPeriods(int column) {
    IntSummaryStatistics numbers =
        sheet.head().stream()
            .filter(row -> row.line() > header.line())
            .mapToInt(row -> whole(row.cell(column)))
            .filter(number -> number >= 0)
            .summaryStatistics();
    for (int perDay : new int[] {24, 48, 96, 288}) {
      boolean fills =
          Math.abs(numbers.getMax() - perDay) <= perDay / 24
              || perDay == 24 && numbers.getMax() < 24 && says(column, HOUR);
      if (numbers.getCount() * 2 > header.rows().size()
          && numbers.getMin() < numbers.getMax()
          && fills) {
        period = column;
        periodSeconds = Stamp.DAY / perDay;
        fromOne = numbers.getMin() > 0;
      }
    }
  }

  private static int whole(String cell) {
    return !cell.isEmpty() && cell.length() <= 3 && cell.chars().allMatch(c -> c >= '0' && c <= '9')
        ? Integer.parseInt(cell)
        : -1;
  }

  /** Hands over the rows below the header. */
  void scan(Predicate<Row> visitor) {
    lastDay = Stamp.NONE;
    sheet.scan(header.line(), visitor);
  }

  /** Reads a row's time into {@link #start} and {@link #end}; false if it has none. */
  boolean read(Row row) {
    start.clear();
    end.clear();
    elapsed = 0;
    if (row.cell(date).isEmpty() && (clock >= 0 || period >= 0) && lastDay != Stamp.NONE) {
      // The date is written once for all rows of its day.
      start.day = lastDay;
    } else if (parser.dated(row.cell(date))) {
      start.take(parser.start);
      end.take(parser.end);
      lastDay = start.day;
    } else {
      return false;
    }
    if (clock >= 0) {
      if (!parser.clock(row.cell(clock))) {
        return false;
      }
      start.take(parser.start);
      end.take(parser.end);
    }
    if (period >= 0) {
      int number = whole(row.cell(period));
      start.clock = fromOne ? 0 : number * periodSeconds;
      elapsed = fromOne ? (number - 1) * periodSeconds : 0;
      return number >= (fromOne ? 1 : 0);
    }
    if (endDate >= 0 && (clock < 0 || endClock >= 0) && parser.dated(row.cell(endDate))) {
      end.take(parser.start);
    }
    if (endClock >= 0 && parser.clock(row.cell(endClock))) {
      end.take(parser.start);
    }
    return true;
  }

  /** The cell with a row's date. */
  String dateCell(Row row) {
    return row.cell(date);
  }

  /** Whether a row has the look of data rather than of a note. */
  public boolean hasDate(Row row) {
    return Header.looksDated(row.cell(date)) || parser.dated(row.cell(date));
  }

  /** Whether some column of a table holds dates. */
  public static boolean hasDates(Sheet sheet) {
    return Header.find(sheet) != null;
  }

  /** A row's whole stamp, for messages. */
  public String stampText(Row row) {
    return (row.cell(date) + " " + row.cell(Math.max(clock, period))).trim();
  }

  public Sheet sheet() {
    return sheet;
  }

  public List<String> names() {
    return header.names();
  }

  public String name(int column) {
    return column >= 0 && column < names().size() ? names().get(column) : "";
  }

  public int headerLine() {
    return header.line();
  }

  public List<Row> titles() {
    return header.titles();
  }

  public List<Row> firstRows() {
    return header.rows();
  }

  /** The headers of the columns that the time is read from. */
  public List<String> timeNames() {
    return IntStream.of(date, clock, period, endDate, endClock)
        .filter(c -> c >= 0)
        .mapToObj(this::name)
        .toList();
  }

  public boolean tellsTime(int column) {
    return header.dated().contains(column)
        || column == clock
        || column == endClock
        || column == period;
  }

  /** Whether the header calls the one stamp of a row its end. */
  boolean stampsAreEnds() {
    int column = clock >= 0 ? clock : date;
    return period < 0 && says(column, END) && !says(column, START);
  }

  boolean countsPeriods() {
    return period >= 0 && fromOne;
  }

  /** Whether the header says that a row is written when a state changes. */
  public boolean listsChanges() {
    return Words.letters(name(date)).equals("lastchanged")
        || Words.letters(name(date)).equals("lastupdated");
  }

  /** The zone that the headers name, or that a title does after the words "time zone". */
  @Nullable ZoneId zone() {
    ZoneId zone = Calendars.zone(name(date) + " " + name(clock));
    for (Row title : header.titles()) {
      String letters = Words.letters(title.text());
      if (zone == null && (letters.contains("timezone") || letters.contains("zeitzone"))) {
        zone = Calendars.zone(title.text());
      }
    }
    return zone;
  }

  public String dateOrder() {
    parser.dated(header.rows().get(0).cell(date));
    return parser.orderMark == 0 ? "" : parser.monthFirst ? "month first" : "day first";
  }
}
