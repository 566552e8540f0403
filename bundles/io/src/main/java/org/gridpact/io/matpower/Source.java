package org.gridpact.io.matpower;

import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;

/** A cursor in the text of a script, which passes over spaces and comments. */
final class Source {
  private final String text;
  private final String name;
  private int at;

  Source(String text, String name) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n').replace('\u2212', '-');
    this.name = name;
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  /** The next character that counts; a line break at the end. */
  char peek() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (text.startsWith("%{\n", at) && text.indexOf("%}", at) > 0) {
        at = text.indexOf("%}", at) + 2;
      } else if (c == '%' || c == '#' || text.startsWith("...", at)) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : c == '.' ? end + 1 : end;
      } else if (isSpace(c)) {
        at++;
      } else {
        return c;
      }
    }
    return '\n';
  }

  private static boolean isSpace(char c) {
    return c != '\n' && (c <= ' ' || c == '\uFEFF' || Character.isSpaceChar(c));
  }

  boolean ended() {
    peek();
    return at >= text.length();
  }

  boolean take(String token) {
    peek();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  void expect(String token) {
    if (!take(token)) {
      throw unknown();
    }
  }

  /** Whether a space stands before the next character, as between the cells of a matrix. */
  boolean afterSpace() {
    peek();
    return at > 0 && text.charAt(at - 1) <= ' ' || at > 0 && isSpace(text.charAt(at - 1));
  }

  /** Whether the next character is a sign that belongs to a new cell, as in {@code [1 -2]}. */
  boolean signStartsCell() {
    return afterSpace() && at + 1 < text.length() && !isSpace(text.charAt(at + 1));
  }

  /** A name, with its fields; empty if none follows. */
  String word() {
    int from = Character.isLetter(peek()) ? at : -1;
    while (from >= 0
        && at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at))
            || text.charAt(at) == '_'
            || text.charAt(at) == '.'
                && at + 1 < text.length()
                && Character.isLetter(text.charAt(at + 1)))) {
      at++;
    }
    return from < 0 ? "" : text.substring(from, at);
  }

  double number() {
    peek();
    int from = at;
    while (at < text.length() && continuesNumber(from)) {
      at++;
    }
    try {
      return Double.parseDouble(text.substring(from, at));
    } catch (NumberFormatException e) {
      throw unknown();
    }
  }

  private boolean continuesNumber(int from) {
    char c = text.charAt(at);
    if (c == '.') {
      return !text.startsWith("...", at)
          && (at + 1 >= text.length() || "*/^".indexOf(text.charAt(at + 1)) < 0);
    }
    return c >= '0' && c <= '9'
        || at > from
            && ("eE".indexOf(c) >= 0
                || "+-".indexOf(c) >= 0 && "eE".indexOf(text.charAt(at - 1)) >= 0);
  }

  /** Passes text in quotes, or a list of such in braces. */
  void skipText() {
    char opening = peek();
    at++;
    if (opening != '{') {
      int end = text.indexOf(opening, at);
      at = end < 0 ? text.length() : end + 1;
      return;
    }
    while (!take("}") && !ended()) {
      if (peek() == '\'' || peek() == '"') {
        skipText();
      } else {
        at++;
      }
    }
  }

  String restOfLine() {
    int end = text.indexOf('\n', at);
    String rest = text.substring(at, end < 0 ? text.length() : end);
    at += rest.length();
    return rest;
  }

  InputException fault(String problem, String mend) {
    int line = 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
    return Faults.of(new Place(name, line, ""), problem, mend);
  }

  InputException unknown() {
    int from = text.lastIndexOf('\n', at - 1) + 1;
    int to = text.indexOf('\n', at);
    return fault(
        ended()
            ? "The file ends within a statement."
            : "This is not understood: "
                + Words.quote(text.substring(from, to < 0 ? text.length() : to).strip())
                + ".",
        "Only assignments of numbers and matrices are run. Check the line, or load the case in MATPOWER and write it out with savecase.");
  }
}
