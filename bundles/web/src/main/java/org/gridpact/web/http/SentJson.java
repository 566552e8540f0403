package org.gridpact.web.http;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.support.json.Lines;

/**
 * Reads JSON that a client sent, in memory proportional to its size. A repeated key is refused,
 * since two readers could disagree about which value counts.
 */
public final class SentJson {
  private static final int MOST_VALUES = 1_000_000;

  private final JsonReader in;
  private int values;

  private SentJson(String text) {
    in = new JsonReader(new Lines(text));
    in.setStrictness(Strictness.STRICT);
  }

  private interface Reading<T> {
    T read() throws IOException;
  }

  /** The object with all but the numbers in its arrays, which are the bulk of a case. */
  public static JsonElement outline(String text) {
    SentJson json = new SentJson(text);
    return json.whole(json::outline);
  }

  /** The JSON text of each member of an object that may have no keys but these. */
  public static Map<String, String> members(String text, String... keys) {
    SentJson json = new SentJson(text);
    return json.whole(() -> json.members(List.of(keys)));
  }

  private <T> T whole(Reading<T> reading) {
    try {
      if (in.peek() != JsonToken.BEGIN_OBJECT) {
        throw new Problem(400, "This is not a JSON object. Start it with { and end it with }.");
      }
      T result = reading.read();
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("There is more after the object.");
      }
      return result;
    } catch (IOException e) {
      String place = in.toString().replaceFirst("(?s)^\\w+(.*?) path .*", "$1");
      throw new Problem(
          400, "This is not valid JSON" + place + ". Check its quotes, commas and brackets.");
    }
  }

  private JsonElement outline() throws IOException {
    if (++values > MOST_VALUES) {
      throw new Problem(
          413,
          "The JSON has more than " + MOST_VALUES + " values outside its series. Split the case.");
    }
    if (in.peek() == JsonToken.BEGIN_OBJECT) {
      JsonObject object = new JsonObject();
      in.beginObject();
      while (in.hasNext()) {
        object.add(newKey(object.keySet()), outline());
      }
      in.endObject();
      return object;
    } else if (in.peek() == JsonToken.BEGIN_ARRAY) {
      JsonArray array = new JsonArray(0);
      in.beginArray();
      while (in.hasNext()) {
        if (in.peek() == JsonToken.NUMBER) {
          in.skipValue();
        } else {
          array.add(outline());
        }
      }
      in.endArray();
      return array;
    }
    return JsonParser.parseReader(in);
  }

  private Map<String, String> members(List<String> keys) throws IOException {
    Map<String, String> members = new HashMap<>();
    in.beginObject();
    while (in.hasNext()) {
      String key = newKey(members.keySet());
      if (!keys.contains(key)) {
        throw new Problem(
            400, "The key \"" + key + "\" is unknown. Use " + String.join(" or ", keys) + ".");
      }
      StringWriter text = new StringWriter();
      copy(new JsonWriter(text));
      members.put(key, text.toString());
    }
    in.endObject();
    return members;
  }

  private String newKey(Set<String> earlier) throws IOException {
    String key = in.nextName();
    if (earlier.contains(key)) {
      throw new Problem(400, "The key " + in.getPath() + " is given twice. Keep one of them.");
    }
    return key;
  }

  private void copy(JsonWriter out) throws IOException {
    switch (in.peek()) {
      case BEGIN_OBJECT -> {
        in.beginObject();
        out.beginObject();
        while (in.hasNext()) {
          copy(out.name(in.nextName()));
        }
        in.endObject();
        out.endObject();
      }
      case BEGIN_ARRAY -> {
        in.beginArray();
        out.beginArray();
        while (in.hasNext()) {
          copy(out);
        }
        in.endArray();
        out.endArray();
      }
      case STRING -> out.value(in.nextString());
      case BOOLEAN -> out.value(in.nextBoolean());
      case NULL -> {
        in.nextNull();
        out.nullValue();
      }
      default -> out.jsonValue(in.nextString());
    }
  }
}
