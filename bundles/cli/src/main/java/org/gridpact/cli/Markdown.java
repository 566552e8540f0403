package org.gridpact.cli;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridpact.api.report.Document;

/** Writes the text and tables of a study's findings as Markdown; charts are for pages. */
final class Markdown {
  private static final int WIDTH = 100;
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&#!~]");

  private Markdown() {}

  static String of(Document document) {
    StringBuilder page = new StringBuilder("# " + plain(document.title()) + "\n");
    for (Document.Block block : document.blocks()) {
      if (block instanceof Document.Text text) {
        page.append(text.heading().isEmpty() ? "" : "\n## " + plain(text.heading()) + "\n");
        page.append('\n').append(wrapped(plain(text.text()))).append('\n');
      } else if (block instanceof Document.Table table) {
        page.append(table.title().isEmpty() ? "" : "\n### " + plain(table.title()) + "\n");
        page.append('\n').append(row(table.header()));
        page.append("|---").append("|--:".repeat(table.header().size() - 1)).append("|\n");
        table.rows().forEach(cells -> page.append(row(cells)));
      }
    }
    return page.toString();
  }

  /** Breaks lines only before a letter, where no list or heading can start. */
  static String wrapped(String text) {
    StringBuilder lines = new StringBuilder();
    int lineStart = 0;
    for (String words : text.split(" (?=\\p{L})", -1)) {
      boolean full = lines.length() - lineStart + words.length() >= WIDTH;
      lines.append(lines.isEmpty() ? "" : full ? "\n" : " ").append(words);
      lineStart = lines.lastIndexOf("\n") + 1;
    }
    return lines.toString();
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Markdown::plain).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String plain(String text) {
    return MARKUP.matcher(text.replaceAll("\\p{Cntrl}+", " ")).replaceAll("\\\\$0");
  }
}
