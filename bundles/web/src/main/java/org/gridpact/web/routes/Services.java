package org.gridpact.web.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Providers;
import org.gridpact.web.http.Json;

/** The installed providers and their settings, from their own descriptions. */
final class Services {
  private Services() {}

  static JsonObject json(Catalog catalog) {
    Providers providers = catalog.snapshot();
    JsonObject points = new JsonObject();
    catalog
        .points()
        .forEach(
            (word, point) -> {
              JsonArray installed = new JsonArray();
              for (String type : providers.types(point)) {
                describe(providers, point, type)
                    .ifPresent(
                        description ->
                            installed.add(
                                Json.object(
                                    "type",
                                    type,
                                    "summary",
                                    description.summary(),
                                    "settings",
                                    Json.array(description.settings(), Services::json))));
              }
              points.add(word, installed);
            });
    return points;
  }

  /** Empty for a provider that has left, or cannot describe itself and so cannot be used. */
  static Optional<Description> describe(
      Providers providers, Class<? extends Provider> point, String type) {
    try {
      return providers.find(point, type).map(Provider::describe);
    } catch (RuntimeException | LinkageError e) {
      System.getLogger(Services.class.getName())
          .log(System.Logger.Level.WARNING, type + " cannot describe itself: " + e);
      return Optional.empty();
    }
  }

  private static JsonObject json(Setting setting) {
    JsonObject json =
        Json.object(
            "name",
            setting.name(),
            "kind",
            setting.kind(),
            "unit",
            setting.unit().symbol("¤"),
            "summary",
            setting.summary(),
            "required",
            setting.isRequired());
    setting.fallback().ifPresent(value -> json.add("default", Json.value(value)));
    Setting.Range range = setting.range();
    if (Double.isFinite(range.min())) {
      json.addProperty(range.minOpen() ? "exclusiveMinimum" : "minimum", range.min());
    }
    if (Double.isFinite(range.max())) {
      json.addProperty(range.maxOpen() ? "exclusiveMaximum" : "maximum", range.max());
    }
    if (!setting.choices().isEmpty()) {
      json.add("choices", Json.value(setting.choices()));
    }
    if (!setting.children().isEmpty()) {
      json.add("children", Json.array(setting.children(), Services::json));
    }
    if (TextGuard.localOnly(setting)) {
      json.addProperty("localOnly", true);
    }
    return json;
  }
}
