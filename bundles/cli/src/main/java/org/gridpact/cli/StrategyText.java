package org.gridpact.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.support.runtime.PartText;
import org.gridpact.support.text.TextFiles;

/** Writes the command line's short forms of a strategy as the JSON that the case reader checks. */
public final class StrategyText {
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
    parts.forEach((part, text) -> members.add("\"" + part + "\": " + choice(text, "--" + part)));
    String rest = json.substring(open);
    return json.substring(0, open)
        + String.join(", ", members)
        + (rest.strip().startsWith("}") ? "" : ", ")
        + rest;
  }

  /** {@code gamma:gamma=2} as {@code {"type": "gamma", "gamma": 2}}. JSON stays as it is. */
  public static String choice(String text, String flag) {
    return text.strip().startsWith("{")
        ? text
        : PartText.parse(text, new Place(flag, 0, "")).toString();
  }

  private static InputException fault(String flag, String problem, String mend) {
    return new InputException(new Fault(new Place(flag, 0, ""), problem, mend));
  }
}
