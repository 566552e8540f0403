package org.gridpact.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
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

  /** The first column after those that only label a row. */
  private int first;

  private int rows;

  /** A row that is no sample. It is a footer unless a sample follows. */
  private @Nullable Row odd;

  private SampleTable(Sheet sheet) {
    this.sheet = sheet;
    this.cells = new NumberColumn(sheet, "", new DecimalMarks(), 1024);
    this.header = findHeader();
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
      found =
          head.get(r).filled() * 2 > counts[start] && !head.get(r).cell(0).startsWith("---")
              ? head.get(r)
              : null;
    }
    if (found == null && countsUp(data) && start + 1 < head.size()) {
      found = data;
      data = head.get(start + 1);
    } else if (found == null) {
      String[] unnamed = new String[data.width()];
      Arrays.fill(unnamed, "period");
      found = new Row(data.line() - 1, unnamed);
    }
    while (first < found.width() - 1
        && (LABELS.contains(Words.letters(found.cell(first)))
            || isLabel(
                data.cell(first), head.get(Math.min(start + 1, head.size() - 1)).cell(first)))) {
      first++;
    }
    return found;
  }

  private boolean isLabel(String text, String below) {
    return !cell.isNumber(text) && !cell.isNumber(below) && text.length() > 1;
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
    if (row.isRemark() && !row.cell(0).startsWith("#N")
        || Arrays.equals(row.cells(), header.cells())
        || Names.isSummary(row.cell(0))) {
      return true;
    }
    int width = header.width() - first;
    if (numbers(row) * 2 <= width && !cell.isNumber(row.cell(first))) {
      odd = odd == null ? row : odd;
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
    for (int c = first; c < header.width(); c++) {
      if (cells.add(row.cell(c), row.line(), cell) == NumberCell.Content.MISSING) {
        throw incomplete(row);
      }
    }
    return true;
  }

  private InputException incomplete(Row row) {
    int column = first;
    while (column < header.width() - 1 && cell.isNumber(row.cell(column))) {
      column++;
    }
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
    int width = header.width() - first;
    double[][] samples = new double[rows][width];
    for (int c = 0; c < width; c++) {
      Measure unit =
          cells.unit().isEmpty()
              ? Measure.inBrackets(header.cell(first + c))
              : Measure.parse(cells.unit());
      if (unit != null && unit.kind() != Measure.Kind.POWER && unit.kind() != Measure.Kind.SHARE) {
        throw Faults.of(
            sheet.place(header.line(), header.cell(first + c)),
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
