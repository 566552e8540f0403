package org.gridpact.io.table;

import java.util.Arrays;
import java.util.BitSet;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a column's numbers. Whether 1.022 is a thousand is known only once other cells have shown
 * the decimal mark, so such cells are noted and settled at the end.
 */
public final class NumberColumn {
  private final Sheet sheet;
  private final String name;
  private final DecimalMarks file;
  private final DecimalMarks own = new DecimalMarks();
  private final BitSet withPoint = new BitSet(0);
  private final BitSet withComma = new BitSet(0);
  private double[] values;
  private int size;

  private String unit = "";
  private String doubtful = "";
  private int doubtfulLine;
  private @Nullable Fault fault;

  /** An empty column that shares what it learns with the others of its file. */
  public NumberColumn(Sheet sheet, String name, DecimalMarks file, int expectedRows) {
    this.sheet = sheet;
    this.name = name;
    this.file = file;
    this.values = new double[expectedRows];
  }

  public NumberCell.Content add(String text, int line, NumberCell cell) {
    NumberCell.Content content = cell.read(text);
    if (content == NumberCell.Content.NUMBER) {
      own.note(cell);
      file.note(cell);
      if (cell.doubts != 0) {
        (cell.doubts == '.' ? withPoint : withComma).set(size);
        if (doubtfulLine == 0 || cell.doubts == ',' && doubtful.contains(".")) {
          doubtful = text;
          doubtfulLine = line;
        }
      }
      if (unit.isEmpty()) {
        unit = cell.unit;
      } else if (!cell.unit.isEmpty() && !cell.unit.equalsIgnoreCase(unit)) {
        fail(
            line,
            "The value " + Words.quote(text) + " is not in " + unit + ", as those above are.",
            "Use one unit in a column.");
      }

    } else if (content == NumberCell.Content.OTHER) {
      fail(
          line,
          Words.quote(text) + " is not a number.",
          "Mend the cell, or leave it empty if it has no value.");
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2 + 4);
    }
    values[size++] = cell.value;
    return content;
  }

  private void fail(int line, String problem, String mend) {
    if (fault == null) {
      fault = new Fault(sheet.place(line, name), problem, mend);
    }
  }

  /** The unit that the cells themselves carry, or empty text. */
  public String unit() {
    return unit;
  }

  /** Whether a cell is in doubt that no cell seen so far settles. */
  public boolean needsEvidence() {
    return doubtfulLine > 0 && !file.any() && decimalMark() == 0;
  }

  /** The decimal mark, or 0 if nothing shows it. */
  public char decimalMark() {
    if (!sheet.dialect().decimal().isEmpty()) {
      return sheet.dialect().decimal().charAt(0);
    }
    char proved = own.any() ? own.only() : file.only();
    return proved == 0 && !own.any() && sheet.commaSeparated() && withComma.isEmpty()
        ? '.'
        : proved;
  }

  /** One value per cell, NaN where there is none. Throws if a cell is at fault or in doubt. */
  public double[] values() {
    if (fault != null) {
      throw new InputException(fault);
    }
    if (doubtfulLine > 0) {
      char mark = decimalMark();
      if (mark == 0) {
        throw Faults.of(
            sheet.place(doubtfulLine, name),
            "In "
                + Words.quote(doubtful)
                + ", the mark may be a decimal mark or a thousands mark, and the file does not tell.",
            "Set \"decimal\" to \".\" or \",\".");
      }
      BitSet thousands = mark == '.' ? withComma : withPoint;
      for (int i = thousands.nextSetBit(0); i >= 0; i = thousands.nextSetBit(i + 1)) {
        values[i] = Math.rint(values[i] * 1000);
      }
      doubtfulLine = 0;
    }
    values = size == values.length ? values : Arrays.copyOf(values, size);
    return values;
  }
}
