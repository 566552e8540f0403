package org.gridpact.io.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Words;
import org.gridpact.support.json.Lines;
import org.jspecify.annotations.Nullable;

/** Parses JSON into nodes, within the limits, and words its faults for people. */
public final class JsonTree {
  private final JsonReader in;
  private final @Nullable Lines lines;
  private final String name;
  private final Faults faults;

  /** A plan is several times the size of its case. */
  private final int allowance;

  private long values;
  private long numbers;

  private JsonTree(Reader reader, String name, Faults faults) {
    this.in = new JsonReader(reader);
    this.in.setStrictness(Strictness.STRICT);
    this.lines = reader instanceof Lines counted ? counted : null;
    this.allowance = lines == null ? 2 : 1;
    this.name = name;
    this.faults = faults;
  }

  /** Parses what a person wrote. Repeated keys go to the faults; broken syntax is thrown. */
  public static Node.Members parse(String text, String name, Faults faults) {
    if (text.length() > Limits.CASE_BYTES) {
      throw Faults.of(
          new Place(name, 0, ""),
          "The text is longer than the limit of " + (Limits.CASE_BYTES >> 20) + " MB.",
          "Move long series into data files.");
    }
    try {
      return new JsonTree(new Lines(text), name, faults).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses what a program wrote, as a stream and without line numbers. */
  public static Node.Members parse(Reader reader, String name, Faults faults) throws IOException {
    return new JsonTree(reader, name, faults).document();
  }

  private Node.Members document() throws IOException {
    try {
      if (in.peek() != JsonToken.BEGIN_OBJECT) {
        throw Faults.of(here(), "This is not a JSON object.", "Start it with { and end it with }.");
      }
      Node.Members root = members(line(), 0);
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException("");
      }
      return root;
    } catch (EOFException e) {
      throw values == 0
          ? Faults.of(here(), "There is no JSON here.", "Write an object, from { to }.")
          : Faults.of(
              here(),
              "The JSON ends too early.",
              "Close every { and [, and check that the file is whole.");
    } catch (MalformedJsonException e) {
      throw malformed(String.valueOf(e.getMessage()));
    }
  }

  private InputException malformed(String cause) {
    String state = in.toString();
    int from = state.indexOf(" column ") + " column ".length();
    int column = Integer.parseInt(state.substring(from, state.indexOf(' ', from)));
    String mend =
        "Put keys and text in straight double quotes, write numbers like 1234.5, and check the commas and brackets.";
    if (cause.startsWith("Unterminated object") || cause.startsWith("Unterminated array")) {
      mend = "A comma or a closing bracket is missing before this place.";
    } else if (cause.startsWith("Invalid escape") || cause.startsWith("Malformed Unicode")) {
      mend = "In a path, write / or \\\\ for each backslash.";
    } else if (cause.startsWith("Unescaped control") || cause.startsWith("Unterminated string")) {
      mend = "Close the quote on this line, and write a tab as \\t.";
    } else if (cause.startsWith("Expected ':'")) {
      mend = "Put a colon after the key.";
    }
    String near = lines == null ? "" : ", in: " + Words.plain(lines.around(column));
    return Faults.of(here(), "This is not valid JSON at column " + column + near + ".", mend);
  }

  private int line() {
    return lines == null ? 0 : lines.line();
  }

  private Place here() {
    return new Place(name, line(), "");
  }

  private Node value(int line, int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw Faults.of(
          here(),
          "The JSON is nested deeper than the limit of " + Limits.NESTING + " levels.",
          "Check its brackets.");
    }
    countValues(1);
    return switch (in.peek()) {
      case BEGIN_OBJECT -> members(line, depth);
      case BEGIN_ARRAY -> array(line, depth);
      case STRING -> new Node.Text(line, in.nextString());
      case BOOLEAN -> new Node.Flag(line, in.nextBoolean());
      case NULL -> new Node.Numeral(line, number(), "null");
      default -> {
        String written = in.nextString();
        yield new Node.Numeral(line, Double.parseDouble(written), written);
      }
    };
  }

  private void countValues(int more) {
    values += more;
    if (values > (long) allowance * Limits.JSON_VALUES) {
      throw tooMany("values", Limits.JSON_VALUES);
    }
  }

  private InputException tooMany(String what, int limit) {
    return Faults.of(
        here(),
        "The JSON has more "
            + what
            + " than the limit of "
            + Words.count((long) allowance * limit)
            + ".",
        "Move long series into data files, or split the case.");
  }

  private Node.Members members(int line, int depth) throws IOException {
    Map<String, Node> members = new LinkedHashMap<>(4);
    Map<String, Integer> nulls = Map.of();
    in.beginObject();
    values = Math.max(values, 1);
    while (in.hasNext()) {
      String key = in.nextName();
      int keyLine = line();
      if (in.peek() == JsonToken.NULL) {
        in.nextNull();
        countValues(1);
        nulls = nulls.isEmpty() ? new LinkedHashMap<>(2) : nulls;
        nulls.put(key, keyLine);
        continue;
      }
      Node earlier = members.put(key, value(keyLine, depth + 1));
      if (earlier != null) {
        faults.add(
            new Place(name, keyLine, ""),
            "The key " + Words.quote(key) + " is already on line " + earlier.line() + ".",
            "Keep one of them.");
      }
    }
    in.endObject();
    return new Node.Members(line, members, nulls);
  }

  private double number() throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return Double.NaN;
    }
    return Double.parseDouble(in.nextString());
  }

  private Node array(int line, int depth) throws IOException {
    in.beginArray();
    double[] leading = new double[24];
    int count = 0;
    while (in.peek() == JsonToken.NUMBER || in.peek() == JsonToken.NULL) {
      if (++numbers > (long) allowance * Limits.NUMBERS) {
        throw tooMany("numbers", Limits.NUMBERS);
      }
      if (count == leading.length) {
        leading = Arrays.copyOf(leading, count + count / 2);
      }
      leading[count++] = number();
    }
    if (!in.hasNext()) {
      in.endArray();
      return new Node.Numbers(line, Arrays.copyOf(leading, count));
    }
    countValues(count);
    List<Node> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(new Node.Numeral(line, leading[i], Words.number(leading[i])));
    }
    while (in.hasNext()) {
      items.add(value(line(), depth + 1));
    }
    in.endArray();
    return new Node.Items(line, items);
  }
}
