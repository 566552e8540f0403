package org.gridpact.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Lines up cells: columns of figures to the right, all others to the left. */
public final class TextTable {
  private TextTable() {}

  /** The table's lines, with no final line break. The header may be empty. */
  public static String format(List<String> header, List<List<String>> rows) {
    List<List<String>> lines = new ArrayList<>(rows);
    if (!header.isEmpty()) {
      lines.add(0, header);
    }
    int columns = 0;
    for (List<String> line : lines) {
      columns = Math.max(columns, line.size());
    }
    int[] widths = new int[columns];
    boolean[] words = new boolean[columns];
    for (int i = 0; i < lines.size(); i++) {
      for (int c = 0; c < lines.get(i).size(); c++) {
        String cell = lines.get(i).get(c);
        widths[c] = Math.max(widths[c], cell.length());
        words[c] |= c == 0 || ((i > 0 || header.isEmpty()) && !isFigure(cell));
      }
    }
    List<String> text = new ArrayList<>();
    for (List<String> line : lines) {
      StringBuilder out = new StringBuilder();
      for (int c = 0; c < line.size(); c++) {
        String padding = " ".repeat(widths[c] - line.get(c).length());
        out.append(words[c] ? line.get(c) + padding : padding + line.get(c)).append("  ");
      }
      text.add(out.toString().stripTrailing());
    }
    return String.join("\n", text);
  }

  /** A number with a fixed count of decimals and commas between thousands, never "-0". */
  public static String number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
    for (int i = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; i > 0; i -= 3) {
      text.insert(i, ',');
    }
    return (rounded.signum() < 0 ? "-" : "") + text;
  }

  private static boolean isFigure(String cell) {
    return cell.isEmpty() || "+-0123456789".indexOf(cell.charAt(0)) >= 0;
  }
}
