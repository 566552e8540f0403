package org.gridpact.support.json;

import java.io.Reader;

/**
 * Hands out text one line at a time, so that the line last handed out is the one that a parser is
 * on. It blanks comments and commas before a closing bracket, which people type and JSON lacks.
 */
public final class Lines extends Reader {
  private final String text;
  private int position;
  private int line = 1;
  private int blankUntil;
  private boolean inString;
  private boolean escaped;

  public Lines(String text) {
    this.text = text;
  }

  public int line() {
    return line;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (position >= text.length()) {
      return -1;
    }
    if (position > 0 && endsLine(position - 1)) {
      line++;
    }
    int count = 0;
    while (count < length && position < text.length()) {
      buffer[offset + count++] = next();
      if (endsLine(position++)) {
        break;
      }
    }
    return count;
  }

  private boolean endsLine(int at) {
    char c = text.charAt(at);
    return c == '\n' || c == '\r' && !text.startsWith("\n", at + 1);
  }

  private char next() {
    char c = text.charAt(position);
    if (inString) {
      inString = escaped || c != '"';
      escaped = !escaped && c == '\\';
      return c;
    }
    if (position >= blankUntil) {
      inString = c == '"';
      blankUntil = c == ',' && closesNext() ? position + 1 : skip(position);
    }
    return endsLine(position) ? '\n' : position < blankUntil ? ' ' : c;
  }

  private boolean closesNext() {
    int at = position + 1;
    for (int after = skip(at); after > at; after = skip(at)) {
      at = after;
    }
    return at < text.length() && (text.charAt(at) == '}' || text.charAt(at) == ']');
  }

  /** The end of the space or comment that starts here; the same place if none does. */
  private int skip(int at) {
    if (at >= text.length()) {
      return at;
    }
    char c = text.charAt(at);
    if (c == '/' && text.startsWith("//", at)) {
      int end = at;
      while (end < text.length() && !endsLine(end)) {
        end++;
      }
      return end;
    } else if (c == '/' && text.startsWith("/*", at)) {
      int end = text.indexOf("*/", at + 2);
      return end < 0 ? text.length() : end + 2;
    }
    return c <= ' ' || c > '~' && (c == '\uFEFF' || Character.isSpaceChar(c)) ? at + 1 : at;
  }

  /** The text around a column of the current line. */
  public String around(int column) {
    int start = Math.max(0, position - 1);
    while (start > 0 && !endsLine(start - 1)) {
      start--;
    }
    int from = Math.min(position, start + Math.max(0, column - 40));
    return text.substring(from, Math.min(position, from + 70)).strip();
  }

  @Override
  public void close() {}
}
