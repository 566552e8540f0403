package org.gridpact.io.table;

import java.text.Normalizer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row that is not empty. Its cells are trimmed, and empty ones at its end are dropped. */
public record Row(int line, String[] cells) {
  /** The row of these raw cells, which are cleaned in place; null if all are empty. */
  static @Nullable Row of(int line, String[] cells) {
    int width = 0;
    for (int c = 0; c < cells.length; c++) {
      cells[c] = clean(cells[c]);
      width = cells[c].isEmpty() ? width : c + 1;
    }
    return width == 0
        ? null
        : new Row(line, width == cells.length ? cells : Arrays.copyOf(cells, width));
  }

  /**
   * Text with odd spaces, digits and full-width forms made plain, invisible marks removed, and its
   * ends trimmed.
   */
  public static String clean(String cell) {
    boolean plain = true;
    for (int i = 0; i < cell.length() && plain; i++) {
      plain = cell.charAt(i) >= ' ' && cell.charAt(i) <= '~';
    }
    String text = cell;
    if (!plain) {
      StringBuilder kept = new StringBuilder();
      for (int i = 0; i < cell.length(); i++) {
        char c = cell.charAt(i);
        if (Character.isSpaceChar(c) || Character.isWhitespace(c)) {
          kept.append(' ');
        } else if (c >= '\uFF01' && c <= '\uFF5E') {
          kept.append((char) (c - '\uFF01' + '!'));
        } else if (Character.isDigit(c)) {
          kept.append(Character.digit(c, 10));
        } else if (!Character.isISOControl(c) && Character.getType(c) != Character.FORMAT) {
          kept.append(c);
        }
      }
      text = Normalizer.normalize(kept, Normalizer.Form.NFC);
    }
    text = text.trim();
    // Exports write ="007" to keep a spreadsheet from changing a cell.
    return text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
        ? text.substring(2, text.length() - 1)
        : text;
  }

  /** Empty for a column that the row does not reach, or for -1. */
  public String cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  public int width() {
    return cells.length;
  }

  public int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** Whether it is a remark or a drawn line rather than part of a table. */
  public boolean isRemark() {
    String first = cell(0);
    boolean spreadsheetError =
        first.endsWith("!") && !first.contains(" ")
            || first.equals("#NAME?")
            || first.startsWith("#N/")
            || first.equals("#NV")
            || first.startsWith("###") && width() > 1;
    return first.startsWith("#") && !spreadsheetError
        || first.startsWith("//")
        || first.startsWith("---")
        || first.startsWith("===");
  }

  /** This row of units joined to the names above it, as in {@code Load [kW]}. */
  public Row under(Row names) {
    String[] joined = new String[names.width()];
    for (int c = 0; c < joined.length; c++) {
      String unit = cell(c);
      boolean bare = !unit.isEmpty() && !unit.startsWith("[") && !unit.startsWith("(");
      joined[c] = (names.cell(c) + " " + (bare ? "[" + unit + "]" : unit)).trim();
    }
    return new Row(line, joined);
  }

  public String text() {
    return String.join(" ", cells).trim();
  }
}
