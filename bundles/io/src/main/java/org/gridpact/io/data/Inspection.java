package org.gridpact.io.data;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;
import org.gridpact.api.report.Document;
import org.gridpact.io.stamps.Layout;
import org.gridpact.io.stamps.Spans;
import org.gridpact.io.stamps.Timeline;
import org.gridpact.io.table.Dialect;
import org.gridpact.io.table.Measure;
import org.gridpact.io.table.Row;
import org.gridpact.io.table.Sheet;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Times;
import org.gridpact.io.text.Words;

/** Describes how a file is understood. */
public final class Inspection {
  private static final int MOST_COLUMNS = 200;
  private static final int SHOWN_ROWS = 3;

  private final DataFile file;
  private final Settings options;
  private final List<List<String>> facts = new ArrayList<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private final List<Document.Block> blocks = new ArrayList<>();

  private Inspection(DataFile file, Settings options) {
    this.file = file;
    this.options = options;
  }

  public static Document of(DataFile file, Settings options) {
    Inspection inspection = new Inspection(file, options);
    Sheet sheet = file.sheet(options);
    if (sheet.head().get(0).cell(0).startsWith("{")) {
      throw Faults.of(
          sheet.place(0, ""),
          "This is JSON, not a table.",
          "To check a case or a plan, use 'gridpact validate'.");
    }
    if (Layout.hasDates(sheet)) {
      inspection.timed();
    } else {
      inspection.plain(sheet);
    }
    inspection.blocks.add(0, new Document.Table("", List.of("What", "Found"), inspection.facts));
    if (!inspection.doubts.isEmpty()) {
      inspection.blocks.add(new Document.Text("In doubt", String.join("\n", inspection.doubts)));
    }
    return new Document(file.name(), inspection.blocks);
  }

  private void fact(String what, String found) {
    facts.add(List.of(what, found));
  }

  private void plain(Sheet sheet) {
    fact("Format", sheet.describe());
    fact("Time", "no column holds dates, so it is no series");
    try {
      double[][] samples = file.samples(options);
      fact(
          "As samples", Words.count(samples.length) + " rows of " + samples[0].length + " numbers");
    } catch (InputException e) {
      fact("As samples", "no: " + e.faults().get(0).problem());
    }
    List<Row> first = sheet.head().subList(0, Math.min(SHOWN_ROWS + 1, sheet.head().size()));
    int width = Math.min(8, first.stream().mapToInt(Row::width).max().orElse(0));
    List<String> header = new ArrayList<>(List.of("Line"));
    IntStream.rangeClosed(1, width).forEach(c -> header.add("Cell " + c));
    blocks.add(
        new Document.Table(
            "First rows",
            header,
            first.stream()
                .map(
                    row ->
                        Stream.concat(
                                Stream.of(String.valueOf(row.line())),
                                IntStream.range(0, width).mapToObj(c -> Words.plain(row.cell(c))))
                            .toList())
                .toList()));
  }

  private void timed() {
    Columns columns = file.columns(options);
    Layout layout = columns.layout();
    TimedTable table =
        file.table(options, columns.register(Dialect.text(options, "register")), ZoneOffset.UTC);
    Timeline timeline = table.timeline();
    ZoneId zone = Zones.of(timeline);
    boolean events =
        options.has("kind")
            ? !options.text("kind").equals("intervals")
            : layout.listsChanges() || !timeline.regular();
    Spans spans = events ? timeline.events() : timeline.intervals();
    fact("Format", layout.sheet().describe());
    fact("Header", layout.name(0).equals("column 1") ? "none" : "line " + layout.headerLine());
    fact(
        "Rows",
        Words.count(timeline.rowCount())
            + (timeline.inOrder()
                ? ""
                : ", at " + Words.count(timeline.size()) + " different times, sorted here"));
    if (!timeline.notes().isEmpty()) {
      fact(
          "Passed over",
          (timeline.notes().size() == 1 ? "line " : "lines ")
              + Words.list(
                  timeline.notes().stream().map(row -> String.valueOf(row.line())).toList()));
    }
    fact(
        "Time",
        String.join(" and ", layout.timeNames().stream().map(Words::quote).toList())
            + (layout.dateOrder().isEmpty() ? "" : ", " + layout.dateOrder())
            + (timeline.ending() ? ", the end of each row" : ", the start of each row"));
    fact(
        "Zone",
        !timeline.needsZone()
            ? "each stamp has its offset"
            : timeline.zoneSource().isEmpty()
                ? "not told: a case takes its horizon's; shown here as UTC"
                : timeline.zone() + ", " + timeline.zoneSource());
    fact("From", Times.label(spans.from(0), zone));
    fact("Until", Times.label(spans.until(spans.size() - 1), zone));
    fact(
        "Step",
        (events ? "none: each row holds until the next, usually after " : "")
            + Duration.ofSeconds(timeline.usualSeconds()));
    gaps(spans, zone);
    columns
        .labels()
        .forEach(
            (c, texts) -> {
              if (!texts.isEmpty()) {
                fact("Texts in " + Words.quote(layout.name(c)), Words.list(texts));
              }
            });
    values(columns, table, spans, zone);
  }

  private void gaps(Spans spans, ZoneId zone) {
    int[] gaps =
        IntStream.range(1, spans.size())
            .filter(row -> spans.from(row) > spans.until(row - 1))
            .toArray();
    if (gaps.length > 0) {
      fact(
          "Gaps",
          gaps.length
              + ", the first from "
              + Times.label(spans.until(gaps[0] - 1), zone)
              + " to "
              + Times.label(spans.from(gaps[0]), zone));
    }
  }

  private void values(Columns columns, TimedTable table, Spans spans, ZoneId zone) {
    Layout layout = columns.layout();
    List<List<String>> rows = new ArrayList<>();
    // The values of every column shown are held, so a very long file shows fewer.
    int shown =
        Math.min(
            columns.numeric().size(),
            Math.max(1, Math.min(MOST_COLUMNS, Limits.NUMBERS / spans.size())));
    // A repeated hour spoils every column of its line in the same way, so it is told once.
    Set<String> told = new HashSet<>();
    for (int c : columns.numeric().subList(0, shown)) {
      try {
        TimedTable.Values values = table.values(c);
        doubts.addAll(values.warnings());
        rows.add(column(layout.name(c), values, spans, zone));
        if (new Counter(values.values()).evident() && !options.has("kind")) {
          doubts.add(
              Words.quote(layout.name(c))
                  + " only rises, like a meter's readings: give it a \"unit\" such as \"kWh\".");
        }
      } catch (InputException e) {
        Fault fault = e.faults().get(0);
        if (told.add(fault.place().line() + fault.mend())) {
          doubts.add(fault.toString());
        }
        rows.add(List.of(Words.plain(layout.name(c)), "", "", "", "", "", "", "", "not read"));
      }
    }
    if (!told.isEmpty()
        && table.timeline().needsZone()
        && table.timeline().zoneSource().isEmpty()) {
      doubts.add("To read it as a case would, add its zone, as in --set zone=Europe/Berlin.");
    }
    String title =
        shown < columns.numeric().size()
            ? "The first " + shown + " of " + columns.numeric().size() + " columns, as written"
            : "Columns, as written";
    blocks.add(
        new Document.Table(
            title,
            List.of(
                "Column",
                "Unit",
                "Decimal",
                "Values",
                "Missing",
                "Lowest",
                "Mean",
                "Highest",
                "First missing"),
            rows));
  }

  private List<String> column(String name, TimedTable.Values column, Spans spans, ZoneId zone) {
    double[] values = column.values();
    DoubleSummaryStatistics known =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    OptionalInt missing =
        IntStream.range(0, values.length).filter(row -> Double.isNaN(values[row])).findFirst();
    Measure unit = column.unit().marked() != null ? column.unit().marked() : column.unit().noted();
    boolean any = known.getCount() > 0;
    return List.of(
        Words.plain(name),
        options.has("unit") ? options.text("unit") : unit == null ? "" : unit.text(),
        !any || column.decimalMark() == 0 ? "" : column.decimalMark() == '.' ? "point" : "comma",
        Words.count(known.getCount()),
        Words.count(values.length - known.getCount()),
        any ? Words.number(known.getMin()) : "",
        any ? Words.number(Math.rint(known.getAverage() * 1e4) / 1e4) : "",
        any ? Words.number(known.getMax()) : "",
        missing.isPresent() ? Times.label(spans.from(missing.getAsInt()), zone) : "");
  }
}
