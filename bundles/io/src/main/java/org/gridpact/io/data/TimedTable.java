package org.gridpact.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpact.api.InputException;
import org.gridpact.io.stamps.Layout;
import org.gridpact.io.stamps.Timeline;
import org.gridpact.io.table.DecimalMarks;
import org.gridpact.io.table.Measure;
import org.gridpact.io.table.Names;
import org.gridpact.io.table.NumberCell;
import org.gridpact.io.table.NumberColumn;
import org.gridpact.io.table.Row;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The values of a table's columns, in the order of time. Each is parsed when first asked for. */
final class TimedTable {
  /** One pass reads as many neighbouring columns as make up this many cells. */
  private static final int CELLS_PER_PASS = 3_000_000;

  private static final Set<String> UNIT_WORDS =
      Set.of("unit", "units", "uom", "einheit", "maßeinheit", "unité", "enhet", "eenheid");
  private static final Set<String> CURRENCY_WORDS = Set.of("currency", "währung", "valuta");

  /** A column's values, by the timeline's places, and what the file says of their unit. */
  record Values(
      double[] values, Conversion.Evidence unit, char decimalMark, List<String> warnings) {}

  private final Columns columns;
  private final Layout layout;
  private final Timeline timeline;
  private final DecimalMarks marks = new DecimalMarks();
  private final Map<Integer, NumberColumn> parsed = new HashMap<>();
  private final Map<Integer, Values> arranged = new HashMap<>();

  /** For the columns of units, currencies and entities: the first two texts in the rows read. */
  private final Map<Integer, Set<String>> texts = new HashMap<>();

  private final int unitColumn;
  private final int currencyColumn;
  private final int entityColumn;

  TimedTable(Columns columns, Timeline timeline) {
    this.columns = columns;
    this.layout = columns.layout();
    this.timeline = timeline;
    unitColumn = columns.titled(UNIT_WORDS);
    currencyColumn = columns.titled(CURRENCY_WORDS);
    entityColumn =
        layout.listsChanges() || !timeline.regular()
            ? columns.titled(
                Set.of("entity", "sensor", "register", "obis", "channel", "topic", "name"))
            : -1;
    IntStream.of(unitColumn, currencyColumn, entityColumn)
        .filter(c -> c >= 0)
        .forEach(c -> texts.put(c, new LinkedHashSet<>()));
  }

  Timeline timeline() {
    return timeline;
  }

  Values values(int column) {
    Values known = arranged.get(column);
    if (known != null) {
      return known;
    }
    if (!parsed.containsKey(column)) {
      parse(column);
    }
    NumberColumn cells = Objects.requireNonNull(parsed.get(column));
    if (cells.needsEvidence()) {
      NumberCell cell = new NumberCell();
      timeline.scan(
          row ->
              columns.numeric().stream()
                  .filter(c -> cell.isNumber(row.cell(c)))
                  .forEach(c -> marks.note(cell)));
    }
    if (texts.getOrDefault(entityColumn, Set.of()).size() > 1) {
      throw Faults.of(
          layout.sheet().place(layout.headerLine(), layout.name(entityColumn)),
          "The file holds several series.",
          chooseRegister(entityColumn));
    }
    List<String> warnings = new ArrayList<>(timeline.warnings());
    Values values =
        new Values(
            arrange(cells.values(), column, warnings),
            unit(column, cells),
            cells.decimalMark(),
            warnings);
    arranged.put(column, values);
    parsed.remove(column);
    return values;
  }

  private void parse(int column) {
    int width = Math.max(1, CELLS_PER_PASS / timeline.rowCount());
    int first = column / width * width;
    int[] wanted =
        IntStream.range(first, Math.min(layout.names().size(), first + width))
            .filter(
                c ->
                    c == column
                        || Collections.binarySearch(columns.numeric(), c) >= 0
                            && !arranged.containsKey(c))
            .toArray();
    NumberColumn[] read = new NumberColumn[wanted.length];
    Arrays.setAll(
        read,
        i -> new NumberColumn(layout.sheet(), layout.name(wanted[i]), marks, timeline.rowCount()));
    // Columns that were read along and never asked for must not pile up.
    parsed.clear();
    NumberCell cell = new NumberCell();
    timeline.scan(
        row -> {
          for (int i = 0; i < wanted.length; i++) {
            read[i].add(row.cell(wanted[i]), row.line(), cell);
          }
          for (Map.Entry<Integer, Set<String>> seen : texts.entrySet()) {
            if (seen.getValue().size() < 2 && !row.cell(seen.getKey()).isEmpty()) {
              seen.getValue().add(row.cell(seen.getKey()));
            }
          }
        });
    for (int i = 0; i < wanted.length; i++) {
      parsed.put(wanted[i], read[i]);
    }
  }

  private double[] arrange(double[] byRow, int column, List<String> warnings) {
    if (byRow.length != timeline.rowCount()) {
      throw timeline.changed();
    }
    if (timeline.inOrder()) {
      return byRow;
    }
    double[] values = new double[timeline.size()];
    Arrays.fill(values, Double.NaN);
    boolean warned = false;
    for (int row = 0; row < byRow.length; row++) {
      int place = timeline.place(row);
      if (Double.isNaN(byRow[row]) || place < 0 && (warned || byRow[row] == 0)) {
        continue;
      }
      if (place < 0) {
        warned = true;
        warnings.add(
            layout.sheet().place(timeline.row(row).line(), "")
                + ": The clocks of "
                + timeline.zone()
                + " skip this row's time, so it is passed over. If the file keeps no summer time, set \"zone\" to its offset.");
      } else if (Double.isNaN(values[place])
          || values[place] == byRow[row]
          || layout.listsChanges()) {
        values[place] = byRow[row];
      } else {
        throw clash(row, byRow, column);
      }
    }
    return values;
  }

  private InputException clash(int second, double[] byRow, int column) {
    int first = 0;
    while (timeline.place(first) != timeline.place(second) || Double.isNaN(byRow[first])) {
      first++;
    }
    Row earlier = timeline.row(first);
    Row later = timeline.row(second);
    String mend =
        columns.labels().keySet().stream()
            .filter(c -> !earlier.cell(c).equals(later.cell(c)))
            .findFirst()
            .map(this::chooseRegister)
            .orElse(
                "Remove one of them. If the clocks went back then, set \"zone\" to the file's; if a cell tells them apart, set \"register\" to it.");
    return Faults.of(
        layout.sheet().place(later.line(), layout.name(column)),
        "The time "
            + Words.quote(layout.stampText(later))
            + " has the value "
            + Words.quote(later.cell(column))
            + " here and "
            + Words.quote(earlier.cell(column))
            + " on line "
            + earlier.line()
            + ".",
        mend);
  }

  private String chooseRegister(int column) {
    return "Set \"register\" to one of: "
        + Words.list(columns.labels().getOrDefault(column, Set.of()))
        + ".";
  }

  private Conversion.Evidence unit(int column, NumberColumn cells) {
    String name = layout.name(column);
    Measure marked = Measure.inBrackets(name);
    Measure inCells = Measure.parse(cells.unit());
    if (inCells != null && (marked == null || inCells.kind() != Measure.Kind.MONEY)) {
      marked = inCells;
    }
    Measure noted = only(unitColumn);
    noted = noted != null ? noted : Measure.amongWords(name);
    List<Row> notes = new ArrayList<>(layout.titles());
    notes.addAll(timeline.notes());
    for (Row note : notes) {
      String text = note.text();
      if (noted == null && text.startsWith(name + ":")) {
        noted = Measure.inBrackets(text);
      } else if (noted == null && note.line() < layout.headerLine()) {
        Measure titled =
            Optional.ofNullable(Measure.inBrackets(text)).orElse(Measure.amongWords(text));
        boolean declared = Names.hasWord(note.cell(0), UNIT_WORDS);
        noted =
            titled != null && (declared || titled.kind() == Measure.Kind.MONEY_PER_ENERGY)
                ? titled
                : null;
      }
    }
    return new Conversion.Evidence(marked, noted, only(currencyColumn));
  }

  /** The one unit in a column of units. */
  private @Nullable Measure only(int column) {
    List<String> found = List.copyOf(texts.getOrDefault(column, Set.of()));
    if (found.size() > 1
        && !found.get(0).equalsIgnoreCase(found.get(1))
        && Measure.parse(found.get(0)) != null
        && Measure.parse(found.get(1)) != null) {
      throw Faults.of(
          layout.sheet().place(layout.headerLine(), layout.name(column)),
          "The rows are in different units.",
          chooseRegister(column));
    }
    return found.stream().map(Measure::parse).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
