package org.gridpact.support.view;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON for a chart: series are cut to the digits that can be seen, and the text is safe
 * inside a script element. It loads no library, since every cold {@code plan} command pays for it.
 */
public final class ViewWriter {
  private static final int BUFFER_CHARS = 1 << 14;

  private final Writer out;
  private final StringBuilder text = new StringBuilder();
  private boolean first = true;

  public ViewWriter(Writer out) {
    this.out = out;
  }

  /** Starts an object with a curly bracket, or an array with a square one. */
  public ViewWriter open(char bracket) {
    separate().append(bracket);
    first = true;
    return this;
  }

  public ViewWriter close(char bracket) throws IOException {
    text.append(bracket);
    first = false;
    if (text.length() > BUFFER_CHARS) {
      flush();
    }
    return this;
  }

  public void flush() throws IOException {
    out.append(text);
    text.setLength(0);
  }

  public ViewWriter key(String name) {
    text(name);
    text.append(':');
    first = true;
    return this;
  }

  public ViewWriter text(@Nullable String value) {
    if (value == null) {
      return nothing();
    }
    separate().append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || c == '<' || Character.isSurrogate(c)) {
        text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        text.append(c);
      }
    }
    text.append('"');
    return this;
  }

  public ViewWriter texts(List<String> values) throws IOException {
    open('[');
    for (String value : values) {
      text(value);
    }
    return close(']');
  }

  public ViewWriter nothing() {
    separate().append("null");
    return this;
  }

  public ViewWriter whole(long value) {
    separate().append(value);
    return this;
  }

  /** A number in full; null if it is unknown or not finite. */
  public ViewWriter number(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return nothing();
    }
    separate().append(value.doubleValue());
    return this;
  }

  /** Numbers in full. */
  public ViewWriter numbers(double[] values) throws IOException {
    open('[');
    for (double value : values) {
      number(value);
    }
    return close(']');
  }

  /** Numbers to five significant digits or 1e-5, whichever is coarser, which hides solver noise. */
  public ViewWriter series(double[] values) throws IOException {
    open('[');
    for (double value : values) {
      if (Math.abs(value) < 1e15) {
        rounded(value);
      } else {
        number(value);
      }
    }
    return close(']');
  }

  private void rounded(double value) {
    int decimals = 0;
    double scaled = value;
    while (Math.abs(scaled) < 1e4 && decimals < 5) {
      scaled *= 10;
      decimals++;
    }
    long digits = Math.round(scaled);
    while (decimals > 0 && digits % 10 == 0) {
      digits /= 10;
      decimals--;
    }
    separate().append(digits);
    if (decimals > 0) {
      text.append("e-").append(decimals);
    }
  }

  private StringBuilder separate() {
    if (!first) {
      text.append(',');
    }
    first = false;
    return text;
  }
}
