package org.gridpact.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpact.api.InputException;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a file with one row per sample and one column per period. */
public final class SampleTable {
  private static final Set<String> LABELS =
      Set.of("", "sample", "scenario", "index", "id", "no", "nr", "row", "day", "date", "unnamed0");

  private final Sheet sheet;
  private final NumberCell cell = new NumberCell();
  private final NumberColumn cells;
  private final Row header;

  /** The columns that are periods, in the order of time. The others label or annotate a row. */
  private final int[] periods;

  private int rows;

  /** A row that is no sample. It is a footer unless a sample follows. */
  private @Nullable Row odd;

  private SampleTable(Sheet sheet) {
    this.sheet = sheet;
    this.cells = new NumberColumn(sheet, "", new DecimalMarks(), 1024);
    this.header = findHeader();
    this.periods = findPeriods();
  }

  /** The rows, in kW or as shares if the header or the cells have a unit. */
  public static double[][] read(Sheet sheet) {
    SampleTable table = new SampleTable(sheet);
    sheet.scan(table.header.line(), table::add);
    return table.samples();
  }

  private int numbers(Row row) {
    int numbers = 0;
    for (String text : row.cells()) {
      numbers += cell.isNumber(text) ? 1 : 0;
    }
    return numbers;
  }

  private Row findHeader() {
    List<Row> head = sheet.head();
    int[] counts = head.stream().mapToInt(this::numbers).toArray();
    int[] sorted = Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
    if (sorted.length == 0) {
      throw noSamples();
    }
    int start = 0;
    while (counts[start] * 2 <= sorted[sorted.length / 2]) {
      start++;
    }
    Row data = head.get(start);
    Row found = null;
    for (int r = start - 1; r >= 0 && found == null; r--) {
      Row row = head.get(r);
      found = row.filled() * 2 > counts[start] && !Words.letters(row.text()).isEmpty() ? row : null;
      if (found != null
          && r > 0
          && head.get(r - 1).filled() >= row.filled()
          && Arrays.stream(row.cells()).distinct().count() <= 2
          && row.width() > 2) {
        found = row.under(head.get(r - 1));
      }
    }
    if (found == null && countsUp(data) && start + 1 < head.size()) {
      found = data;
    } else if (found == null) {
      String[] unnamed = new String[data.width()];
      Arrays.fill(unnamed, "period");
      found = new Row(data.line() - 1, unnamed);
    }
    return found;
  }

  private int[] findPeriods() {
    List<Row> data = sheet.head().stream().filter(row -> row.line() > header.line()).toList();
    List<Integer> columns = new ArrayList<>();
    for (int c = 0; c < header.width(); c++) {
      int column = c;
      boolean words =
          data.stream().noneMatch(row -> cell.isNumber(row.cell(column)))
              && data.stream().anyMatch(row -> row.cell(column).length() > 1);
      if (!words && !LABELS.contains(Words.letters(header.cell(c)))) {
        columns.add(c);
      }
    }
    if (columns.isEmpty()) {
      throw noSamples();
    }
    // Headers that count may pass midnight once; any other order is not that of time.
    long falls =
        IntStream.range(1, columns.size())
            .filter(i -> count(columns.get(i)) < count(columns.get(i - 1)))
            .count();
    boolean counted =
        columns.stream().map(this::count).filter(count -> count >= 0).distinct().count()
            == columns.size();
    if (counted && falls > 1) {
      columns.sort(Comparator.comparingLong(this::count));
    }
    return columns.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The number in a header such as p7 or 07:30; -1 if there is none, or more than such a one. */
  private long count(int column) {
    StringBuilder digits = new StringBuilder();
    header.cell(column).chars().filter(c -> c >= '0' && c <= '9').forEach(digits::appendCodePoint);
    boolean fraction = header.cell(column).contains(".") || header.cell(column).contains(",");
    return digits.isEmpty() || digits.length() > 5 || fraction
        ? -1
        : Long.parseLong(digits.toString());
  }

  /** Whether a row's numbers rise in equal steps, as those of a header of periods do. */
  private boolean countsUp(Row row) {
    double[] values =
        Arrays.stream(row.cells())
            .filter(cell::isNumber)
            .mapToDouble(text -> cell.value())
            .toArray();
    for (int i = 1; i < values.length; i++) {
      if (values[i] <= values[i - 1]
          || Math.abs(values[i] - values[i - 1] - (values[1] - values[0])) > 1e-9) {
        return false;
      }
    }
    return true;
  }

  private boolean add(Row row) {
    if (row.isRemark()
        || Arrays.equals(row.cells(), header.cells())
        || Names.isSummary(row.cell(0))) {
      return true;
    }
    int width = periods.length;
    if (!cell.isNumber(row.cell(periods[0])) && numbers(row) * 2 <= width) {
      boolean units = rows == 0 && numbers(row) == 0;
      odd = odd == null && !units ? row : odd;
      return true;
    }
    if (odd != null) {
      throw incomplete(odd);
    }
    sheet.checkWidth(row, header.width());
    if ((long) ++rows * width > Limits.NUMBERS || rows > Limits.TABLE_ROWS) {
      throw Faults.of(
          sheet.place(row.line(), ""),
          "The samples are past the limit of "
              + Words.count(Limits.TABLE_ROWS)
              + " rows or "
              + Words.count(Limits.NUMBERS)
              + " numbers.",
          "Use fewer samples.");
    }
    for (int c : periods) {
      if (cells.add(row.cell(c), row.line(), cell) == NumberCell.Content.MISSING) {
        throw incomplete(row);
      }
    }
    return true;
  }

  private InputException incomplete(Row row) {
    int column =
        Arrays.stream(periods).filter(c -> !cell.isNumber(row.cell(c))).findFirst().orElse(0);
    return Faults.of(
        sheet.place(row.line(), header.cell(column)),
        "The sample has " + Words.quote(row.cell(column)) + " where a number belongs.",
        "Fill the cell, or remove the row.");
  }

  private InputException noSamples() {
    return Faults.of(
        sheet.place(0, ""),
        "The file has no samples.",
        "Give it a header, then one row per sample with one number per period.");
  }

  private double[][] samples() {
    if (rows == 0) {
      throw noSamples();
    }
    double[] values = cells.values();
    int width = periods.length;
    double[][] samples = new double[rows][width];
    for (int c = 0; c < width; c++) {
      Measure unit =
          cells.unit().isEmpty()
              ? Measure.inBrackets(header.cell(periods[c]))
              : Measure.parse(cells.unit());
      if (unit != null && unit.kind() != Measure.Kind.POWER && unit.kind() != Measure.Kind.SHARE) {
        throw Faults.of(
            sheet.place(header.line(), header.cell(periods[c])),
            "Samples cannot be in " + unit.text() + ".",
            "Give them as a power, or as shares of the forecast.");
      }
      for (int r = 0; r < rows; r++) {
        samples[r][c] =
            unit == null
                ? values[r * width + c]
                : Measure.shift(values[r * width + c], unit.exponent());
      }
    }
    return samples;
  }
}
