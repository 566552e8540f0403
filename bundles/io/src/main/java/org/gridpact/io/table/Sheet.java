package org.gridpact.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.TextFile;
import org.gridpact.io.text.Words;

/** The rows of a file. Only the first are kept; the rest are streamed whenever they are needed. */
public abstract class Sheet {
  private static final int HEAD_ROWS = 400;
  private static final int HEAD_CHARACTERS = 2_000_000;

  private final String name;
  private final Dialect dialect;
  private final List<Row> head = new ArrayList<>();
  private boolean headRead;
  private boolean whole = true;
  private long headSize;

  protected Sheet(String name, Dialect dialect) {
    this.name = name;
    this.dialect = dialect;
  }

  /** Opens a workbook or a text file, whatever its name ends with. */
  public static Sheet open(Path path, String name, Dialect dialect) {
    Sheet sheet =
        TextFile.isZip(path, name, Limits.DATA_BYTES)
            ? new Workbook(path, name, dialect)
            : new CsvSheet(path, name, dialect);
    if (sheet.head().isEmpty()) {
      throw Faults.of(sheet.place(0, ""), "The file is empty.", "Export it again.");
    }
    return sheet;
  }

  /** Hands over rows in order until the visitor answers false. */
  protected abstract void stream(Predicate<Row> visitor);

  /** How the file is stored, in a few words. */
  public abstract String describe();

  /** Whether commas part its cells, so that a lone point in a number is the decimal mark. */
  public abstract boolean commaSeparated();

  public final String name() {
    return name;
  }

  public final Dialect dialect() {
    return dialect;
  }

  public final Place place(int line, String column) {
    return new Place(name, line, Words.plain(column));
  }

  /** The first few hundred rows, from which the layout is found. */
  public final List<Row> head() {
    if (!headRead) {
      head.clear();
      headSize = 0;
      stream(
          row -> {
            whole = head.size() < HEAD_ROWS && headSize < HEAD_CHARACTERS;
            if (whole) {
              head.add(row);
              for (String cell : row.cells()) {
                headSize += cell.length() + 8;
              }
            }
            return whole;
          });
      headRead = true;
    }
    return head;
  }

  /** Hands over the rows below a line, in order, until the visitor answers false. */
  public final void scan(int belowLine, Predicate<Row> visitor) {
    List<Row> first = head();
    if (!whole) {
      stream(row -> row.line() <= belowLine || visitor.test(row));
      return;
    }
    for (Row row : first) {
      if (row.line() > belowLine && !visitor.test(row)) {
        return;
      }
    }
  }

  /** Refuses a row with more cells than its header, which would shift values between columns. */
  public final void checkWidth(Row row, int width) {
    if (row.width() > width && !row.cell(width).startsWith("#")) {
      throw Faults.of(
          place(row.line(), ""),
          "The row has " + row.width() + " cells, but the header has " + width + ".",
          "Put numbers with a comma in quotes, or set \"separator\".");
    }
  }

  public final void checkRows(int line) {
    if (line > Limits.ROWS) {
      throw Faults.of(
          place(line, ""),
          "The file has more rows than the limit of " + Words.count(Limits.ROWS) + ".",
          "Leave out old rows, or export at a longer step.");
    }
  }

  final InputException rowTooLong(int line) {
    return Faults.of(
        place(line, ""),
        "The row is longer than the limit of "
            + Words.count(Limits.ROW_CHARACTERS)
            + " characters.",
        "Check for a quote that is never closed, and that this is a table.");
  }
}
