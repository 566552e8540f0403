package org.gridpact.io.table;

import java.util.Locale;
import org.gridpact.io.text.Words;

/** Reads a cell as a number in any locale's spelling. One instance serves cell after cell. */
public final class NumberCell {
  /** What a cell holds. */
  public enum Content {
    NUMBER,
    /** Nothing, a dash, or a word such as {@code unavailable}. */
    MISSING,
    /** Digits that make no number. */
    OTHER
  }

  private static final String MINUS = "-\u2212\u2013\u2014\u2010\u2011";
  private static final String GROUPING = " '\u2019_";
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** With a doubtful mark read as the decimal mark. */
  double value;

  /** The decimal mark that the cell proves, or 0. */
  char proves;

  /** The mark that may be a decimal or a thousands mark, as in 1.022, or 0. */
  char doubts;

  /** A unit written beside the number. */
  String unit = "";

  public double value() {
    return value;
  }

  public boolean isNumber(String cell) {
    return read(cell) == Content.NUMBER;
  }

  public Content read(String cell) {
    value = Double.NaN;
    proves = 0;
    doubts = 0;
    unit = "";
    int from = 0;
    while (from < cell.length() && !digit(cell, from)) {
      from++;
    }
    if (from == cell.length()) {
      return word(cell);
    }
    if (from > 0
        && mark(cell.charAt(from - 1))
        && (from == 1 || !Character.isLetter(cell.charAt(from - 2)))) {
      from--;
    }
    int to = from;
    while (to < cell.length()
        && (digit(cell, to)
            || mark(cell.charAt(to))
            || GROUPING.indexOf(cell.charAt(to)) >= 0 && digit(cell, to + 1))) {
      to++;
    }
    int end = exponentEnd(cell, to);
    if (!digits(cell, from, to, end)
        || (from > 0 || end < cell.length())
            && !surroundings(cell.substring(0, from), cell.substring(end))) {
      value = Double.NaN;
      return cell.startsWith("#") ? Content.MISSING : Content.OTHER;
    }
    return Content.NUMBER;
  }

  private Content word(String cell) {
    switch (cell.toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes", "wahr" -> value = 1;
      case "false", "off", "no", "falsch" -> value = 0;
      default -> {
        return Content.MISSING;
      }
    }
    return Content.NUMBER;
  }

  private static boolean digit(String cell, int at) {
    return at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
  }

  private static boolean mark(char c) {
    return c == '.' || c == ',';
  }

  private static int exponentEnd(String cell, int at) {
    if (at + 1 >= cell.length() || cell.charAt(at) != 'e' && cell.charAt(at) != 'E') {
      return at;
    }
    int first = "+-\u2212".indexOf(cell.charAt(at + 1)) >= 0 ? at + 2 : at + 1;
    int end = first;
    while (digit(cell, end)) {
      end++;
    }
    return end > first ? end : at;
  }

  /** Reads the digits and marks up to {@code to}, and the exponent from there to {@code end}. */
  private boolean digits(String cell, int from, int to, int end) {
    int decimal = to - 1;
    while (decimal >= from && !mark(cell.charAt(decimal))) {
      decimal--;
    }
    if (decimal < from) {
      decimal = to;
    } else if (cell.indexOf(cell.charAt(decimal), from) < decimal) {
      proves = cell.charAt(decimal) == '.' ? ',' : '.';
      decimal = to;
    } else if (to - decimal == 4
        && decimal > from
        && decimal - from <= 3
        && cell.charAt(from) != '0'
        && end == to) {
      doubts = cell.charAt(decimal);
    } else {
      proves = cell.charAt(decimal);
    }
    if (!grouped(cell, from, decimal)) {
      return false;
    }
    long mantissa = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      if (digit(cell, i)) {
        mantissa = mantissa * 10 + cell.charAt(i) - '0';
        count++;
      } else if (i > decimal) {
        return false;
      }
    }
    int decimals = Math.max(0, to - decimal - 1);
    if (count <= EXACT_DIGITS && end == to) {
      value = (double) mantissa / POWERS[decimals];
      return true;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = from; i < end; i++) {
      if (i == decimal && i < to) {
        plain.append('.');
      } else if (i >= to || digit(cell, i)) {
        plain.append(cell.charAt(i) == '\u2212' ? '-' : cell.charAt(i));
      }
    }
    value = Double.parseDouble(plain.toString());
    return Double.isFinite(value);
  }

  /** Whether thousands marks, if any, stand where they belong. India groups by two, then three. */
  private static boolean grouped(String cell, int from, int to) {
    int groups = 0;
    int length = 0;
    for (int i = from; i < to; i++) {
      if (digit(cell, i)) {
        length++;
      } else if (length > 3 || length < (groups++ == 0 ? 1 : 2)) {
        return false;
      } else {
        length = 0;
      }
    }
    return groups == 0 || length == 3;
  }

  /** Takes a sign, an accountant's brackets and a unit from around the digits. */
  private boolean surroundings(String before, String after) {
    String around =
        (before.startsWith("'") ? before.substring(1) : before).trim() + "\n" + after.trim();
    String leading = Words.letters(before);
    // p1 and W2 are labels; only a currency's code stands before an amount.
    if (leading.length() == 1 && !before.contains("$")) {
      return false;
    }
    int signs = 0;
    if (around.startsWith("(") && around.endsWith(")")) {
      around = around.substring(1, around.length() - 1);
      signs++;
    }
    StringBuilder rest = new StringBuilder();
    for (int i = 0; i < around.length(); i++) {
      char c = around.charAt(i);
      if (MINUS.indexOf(c) >= 0) {
        signs++;
      } else if (c != '+' && c != '\n') {
        rest.append(c);
      }
    }
    value = signs == 1 ? 0 - value : value;
    unit = rest.toString().trim();
    return signs <= 1 && (unit.isEmpty() || Measure.parse(unit) != null || unit.startsWith("°"));
  }
}
