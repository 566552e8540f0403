package org.gridpact.web.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Problem;
import org.gridpact.web.http.SentJson;

/**
 * Keeps what is sent over HTTP from naming a file or a network address through a provider. Free
 * text could be either, and {@code localhost} looks like any word, so none is let through unless it
 * is the default or is in use already. This runs before any provider sees the text.
 */
final class TextGuard {
  /** A free-text value, and the provider's setting that it is given to. */
  private record Use(String type, String setting, String value) {}

  private final Catalog catalog;
  private final CaseReader cases;
  private final Scheduler scheduler;

  TextGuard(Catalog catalog, CaseReader cases, Scheduler scheduler) {
    this.cases = cases;
    this.catalog = catalog;
    this.scheduler = scheduler;
  }

  /** Whether a setting can be given only on the server itself. */
  static boolean localOnly(Setting setting) {
    return setting.kind() == Setting.Kind.TEXT && setting.choices().isEmpty() && !setting.isLabel();
  }

  private static boolean holdsFreeText(Setting setting) {
    return localOnly(setting) || setting.children().stream().anyMatch(TextGuard::holdsFreeText);
  }

  /**
   * Refuses a case or strategy that has new free text.
   *
   * @param name stands for the document in messages
   */
  void check(String json, String name) {
    Map<String, List<Setting>> described = describe();
    Map<Use, String> sent = new LinkedHashMap<>();
    new Search(described, sent).anywhere(outline(json, name), "");
    if (sent.isEmpty()) {
      return;
    }
    Map<Use, String> known = new HashMap<>();
    for (String local : List.of(scheduler.caseDocument().orElse("{}"), scheduler.strategy())) {
      try {
        new Search(described, known).anywhere(SentJson.outline(local), "");
      } catch (Problem malformed) {
        // A case file that cannot be read vouches for nothing.
      }
    }
    // The sender decides what a shared name stands for, so one that is in use proves nothing.
    sent.keySet().removeIf(use -> known.containsKey(use) && !use.value().startsWith("{"));
    if (!sent.isEmpty()) {
      throw new InputException(
          sent.entrySet().stream()
              .limit(50)
              .map(use -> fault(name, use.getValue(), use.getKey()))
              .toList());
    }
  }

  private JsonElement outline(String json, String name) {
    try {
      return SentJson.outline(json);
    } catch (Problem malformed) {
      // Opening only parses, and words a fault as the command line does.
      cases.openConfined(json, name, Path.of("cases"));
      throw malformed;
    }
  }

  private static Fault fault(String name, String path, Use use) {
    return new Fault(
        new Place(name, 0, path),
        use.value()
            + " is free text, which could name a file or a network address, so it cannot be set over HTTP.",
        "Leave it out, or set it on the server, in the case file or the configuration.");
  }

  /** Settings by type. Two extension points may share a name, and then both count. */
  private Map<String, List<Setting>> describe() {
    Map<String, List<Setting>> described = new HashMap<>();
    Providers providers = catalog.snapshot();
    for (Class<? extends Provider> point : catalog.points().values()) {
      for (String type : providers.types(point)) {
        List<Setting> settings = described.computeIfAbsent(type, unused -> new ArrayList<>());
        Services.describe(providers, point, type)
            .ifPresent(description -> settings.addAll(description.settings()));
      }
    }
    return described;
  }

  /** Finds providers wherever they stand, so that a new place for one cannot slip past. */
  private record Search(Map<String, List<Setting>> described, Map<Use, String> found) {
    void anywhere(JsonElement element, String path) {
      if (element instanceof JsonArray array) {
        for (int i = 0; i < array.size(); i++) {
          if (!array.get(i).isJsonPrimitive()) {
            JsonElement id = array.get(i) instanceof JsonObject item ? item.get("id") : null;
            anywhere(
                array.get(i),
                id instanceof JsonPrimitive name
                    ? join(path, name.getAsString())
                    : path + "[" + i + "]");
          }
        }
      } else if (element instanceof JsonObject object) {
        if (object.get("type") instanceof JsonPrimitive type) {
          within(
              type.getAsString(),
              "",
              described.getOrDefault(type.getAsString(), List.of()),
              object,
              path);
        }
        object.asMap().forEach((key, value) -> anywhere(value, join(path, key)));
      }
    }

    private void within(
        String type, String prefix, List<Setting> settings, JsonElement given, String path) {
      if (given instanceof JsonArray rows) {
        rows.forEach(row -> within(type, prefix, settings, row, path));
      } else if (given instanceof JsonObject object) {
        for (Setting setting : settings) {
          JsonElement value = object.get(setting.name());
          if (value == null || value.isJsonNull()) {
            continue;
          }
          String name = join(prefix, setting.name());
          boolean shared = value instanceof JsonObject reference && reference.has("shared");
          if (!localOnly(setting) && !(shared && holdsFreeText(setting))) {
            within(type, name, setting.children(), value, path);
          } else if (!value.equals(Json.value(setting.fallback().orElse(null)))) {
            found.putIfAbsent(new Use(type, name, value.toString()), join(path, name));
          }
        }
      }
    }

    private static String join(String path, String key) {
      return path.isEmpty() ? key : path + "." + key;
    }
  }
}
