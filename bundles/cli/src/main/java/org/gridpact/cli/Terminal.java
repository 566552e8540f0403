package org.gridpact.cli;

import java.io.PrintWriter;
import org.gridpact.api.report.Document;

/** Results go to standard output, messages to standard error. */
public record Terminal(PrintWriter out, PrintWriter err) {
  /** Prints a result. */
  public void print(String text) {
    out.println(plain(text));
  }

  /** Prints the text and tables of a study's findings; charts are for pages. */
  public void print(Document document) {
    print(document.title());
    for (Document.Block block : document.blocks()) {
      if (block instanceof Document.Text text) {
        print("\n" + (text.heading().isEmpty() ? "" : text.heading() + "\n") + text.text());
      } else if (block instanceof Document.Table table) {
        print(table.title().isEmpty() ? "" : "\n" + table.title());
        print(TextTable.format(table.header(), table.rows()));
      }
    }
  }

  /** Prints a message. */
  public void message(String text) {
    err.println(plain(text));
  }

  /** Prints a warning. */
  public void warn(String sentence) {
    message("Warning: " + sentence);
  }

  /** Names and values from users' files must not be able to steer the terminal. */
  private static String plain(String text) {
    char[] chars = text.replace("\r\n", "\n").toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) && chars[i] != '\n' && chars[i] != '\t') {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }
}
