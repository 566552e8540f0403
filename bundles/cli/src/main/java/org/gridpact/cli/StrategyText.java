package org.gridpact.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.support.text.TextFiles;

/** Writes the command line's short forms of a strategy as the JSON that the case reader checks. */
public final class StrategyText {
  private static final Pattern LITERAL =
      Pattern.compile("true|false|[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,9})?");

  private StrategyText() {}

  /** A flag's value if it is a JSON object, or else the content of the file that it names. */
  public static String document(String value, String flag) {
    if (value.strip().startsWith("{")) {
      return value;
    }
    try {
      return TextFiles.read(Path.of(value));
    } catch (IOException | InvalidPathException e) {
      throw fault(
          flag,
          "'" + value + "' is neither a JSON object nor a readable file.",
          "Write it like '{\"hedge\": {\"type\": \"margin\"}}', in quotes.");
    }
  }

  /**
   * Adds parts, each written as {@code TYPE[:KEY=VALUE,...]}, to a JSON object. The reader then
   * refuses a part that is named twice, as it does any repeated key.
   */
  public static String merge(String json, Map<String, String> parts) {
    int open = json.indexOf('{') + 1;
    if (parts.isEmpty() || !json.strip().startsWith("{")) {
      return json;
    }
    List<String> members = new ArrayList<>();
    parts.forEach((part, text) -> members.add(quote(part) + ": " + choice(text, "--" + part)));
    String rest = json.substring(open);
    return json.substring(0, open)
        + String.join(", ", members)
        + (rest.strip().startsWith("}") ? "" : ", ")
        + rest;
  }

  /** {@code gamma:gamma=2} as {@code {"type": "gamma", "gamma": 2}}. JSON stays as it is. */
  public static String choice(String text, String flag) {
    if (text.strip().startsWith("{")) {
      return text;
    }
    String[] words = text.split("[:,]", 2);
    StringBuilder json = new StringBuilder("{\"type\": ").append(quote(words[0].strip()));
    for (String setting : words.length > 1 ? words[1].split(",") : new String[0]) {
      String[] pair = setting.split("=", 2);
      if (pair.length < 2 || pair[0].isBlank()) {
        throw fault(
            flag,
            "'" + setting + "' in '" + text + "' is not a setting.",
            "Write TYPE:KEY=VALUE,KEY=VALUE, with a point in decimals.");
      }
      json.append(", ").append(quote(pair[0].strip())).append(": ").append(value(pair[1].strip()));
    }
    return json.append('}').toString();
  }

  private static String value(String text) {
    if (!LITERAL.matcher(text).matches()) {
      return quote(text);
    }
    return Character.isLetter(text.charAt(0)) ? text : new BigDecimal(text).toString();
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || c < ' ') {
        json.append(String.format("\\u%04x", (int) c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }

  private static InputException fault(String flag, String problem, String mend) {
    return new InputException(new Fault(new Place(flag, 0, ""), problem, mend));
  }
}
