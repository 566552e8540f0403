package org.gridpact.support.runtime;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.List;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;

/**
 * One part of a strategy as a line of text: {@code rkde}, {@code gamma gamma.load=1 scope=horizon},
 * the command line's {@code gamma:gamma=2,scope=horizon}, or the JSON object that a case would
 * hold.
 */
public final class PartText {
  private static final String MEND =
      "Write a type, then NAME=VALUE pairs with a point in decimals; or a JSON object.";

  private PartText() {}

  /** The part as JSON. A blank text, or {@code default}, is JSON's null. */
  public static JsonElement parse(String text, Place place) {
    String line = text.strip();
    if (line.isEmpty() || line.equals("default")) {
      return JsonNull.INSTANCE;
    }
    if (line.startsWith("{")) {
      return object(line, place);
    }
    List<String> words = List.of(line.replaceFirst("^([^\\s:=]+):", "$1 ").split("[\\s,]+"));
    if (words.isEmpty()) {
      throw new InputException(new Fault(place, "\"" + line + "\" names no type.", MEND));
    }
    JsonObject part = new JsonObject();
    part.addProperty("type", words.get(0));
    for (String word : words.subList(1, words.size())) {
      int equals = word.indexOf('=');
      if (equals < 1 || equals == word.length() - 1) {
        throw new InputException(
            new Fault(place, "\"" + word + "\" in \"" + line + "\" is no setting.", MEND));
      }
      put(part, word.substring(0, equals), value(word.substring(equals + 1)), place);
    }
    return part;
  }

  /** The shortest text that {@link #parse} reads as this part. */
  public static String print(JsonElement part) {
    if (part instanceof JsonObject object && object.size() == 1 && object.has("type")) {
      return object.get("type").getAsString();
    }
    return part.toString();
  }

  /** A JSON object, read strictly. */
  public static JsonObject object(String json, Place place) {
    String problem = "This is not a JSON object.";
    try {
      JsonElement parsed =
          new GsonBuilder()
              .setStrictness(Strictness.STRICT)
              .create()
              .fromJson(json, JsonElement.class);
      if (parsed instanceof JsonObject object) {
        return object;
      }
    } catch (JsonParseException e) {
      String where =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*?( at line \\d+ column \\d+|$).*", "$1");
      problem = "The JSON is malformed" + where + ".";
    }
    throw new InputException(
        new Fault(place, problem, "Write an object, with keys and texts in double quotes."));
  }

  private static void put(JsonObject into, String path, JsonElement value, Place place) {
    int dot = path.indexOf('.');
    String key = dot < 0 ? path : path.substring(0, dot);
    if (dot >= 0 && !into.has(key)) {
      into.add(key, new JsonObject());
    }
    if (dot >= 0 && into.get(key) instanceof JsonObject group) {
      put(group, path.substring(dot + 1), value, place);
    } else if (into.has(key)) {
      throw new InputException(new Fault(place, key + " is given twice.", "Give it once."));
    } else {
      into.add(key, value);
    }
  }

  private static JsonElement value(String word) {
    if (word.equals("true") || word.equals("false")) {
      return new JsonPrimitive(Boolean.valueOf(word));
    }
    return word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
        ? new JsonPrimitive(Double.valueOf(word))
        : new JsonPrimitive(word);
  }
}
