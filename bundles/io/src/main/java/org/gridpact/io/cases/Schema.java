package org.gridpact.io.cases;

import static org.gridpact.io.json.JsonOut.object;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Description;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.NetworkModel;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Strategy;
import org.gridpact.io.json.JsonOut;

/** The JSON Schema of a case, in draft 7, which editors support best. */
public final class Schema {
  private static final Object NUMBER = object("type", "number");
  private static final Object NUMBERS = arrayOf(NUMBER);
  private static final Object MATRIX = arrayOf(NUMBERS);

  private final Providers providers;

  private Schema(Providers providers) {
    this.providers = providers;
  }

  public static String write(Providers providers) {
    return JsonOut.text(new Schema(providers).root());
  }

  private Object root() {
    Map<String, Object> parts = object();
    for (Strategy.Part part : Strategy.Part.values()) {
      parts.put(part.key(), reference(part.key()));
    }
    Map<String, Object> horizon = closed(Keys.HORIZON, object());
    horizon.put(
        "oneOf",
        List.of(object("required", List.of("days")), object("required", List.of("periods"))));
    Map<String, Object> schema =
        object("$schema", "http://json-schema.org/draft-07/schema#", "title", "A Gridpact case");
    schema.putAll(
        closed(
            Keys.CASE,
            object(
                "horizon",
                horizon,
                "sites",
                arrayOf(
                    closed(
                        Keys.SITE,
                        object(
                            "network",
                            reference("network"),
                            "assets",
                            arrayOf(reference("asset"))))),
                "links",
                arrayOf(closed(Keys.LINK, object())),
                "strategy",
                closed(List.of(), parts),
                "warnings",
                arrayOf(object("type", "string")),
                Keys.SHARED,
                object(
                    "type",
                    "object",
                    "description",
                    "Values by name, for use as {\"shared\": name}.")),
            "horizon"));
    schema.put("definitions", definitions());
    return schema;
  }

  private Object definitions() {
    Map<String, Object> all =
        object(
            "asset", choice(ComponentModel.class, List.of(Keys.ID, Keys.BUS), ""),
            "network", choice(NetworkModel.class, List.of(), SiteReader.DEFAULT_NETWORK));
    for (Strategy.Part part : Strategy.Part.values()) {
      Class<? extends Provider> point = StrategyReader.point(part);
      all.put(part.key(), anyOf(names(point), choice(point, List.of(), "")));
    }
    Object values = arrayOf(object("type", List.of("number", "null")));
    Object past =
        anyOf(closed(Keys.TIME_SERIES, object("values", values), "values"), reference(Keys.SHARED));
    Object supplied =
        closed(
            Keys.CONNECTOR,
            object(
                "past", past, "weather", object("type", "object", "additionalProperties", past)));
    all.putAll(
        object(
            Keys.SHARED,
            closed(List.of(), object(Keys.SHARED, object("type", "string")), Keys.SHARED),
            "column",
            closed(Keys.FILE_SERIES, object()),
            "daily",
            closed(Keys.DAILY_SERIES, object("daily", NUMBERS), "daily"),
            "forecast",
            closed(
                Keys.FORECAST,
                object(
                    "forecaster",
                    reference("forecaster"),
                    "history",
                    anyOf(reference("column"), supplied, reference(Keys.SHARED))),
                "history"),
            "writtenSamples",
            closed(Keys.INLINE_SAMPLES, object("rows", MATRIX, "forecastsKw", MATRIX), "rows"),
            "samplesFile",
            closed(Keys.FILE_SAMPLES, object()),
            "errorHistory",
            closed(Keys.ERROR_HISTORY, object()),
            "tableFile",
            closed(Keys.FILE_TABLE, object())));
    return all;
  }

  /** The installed types, each with its summary. */
  private Object names(Class<? extends Provider> point) {
    List<Object> names =
        providers.types(point).stream()
            .<Object>map(
                type -> object("const", type, "description", describe(point, type).summary()))
            .toList();
    return names.isEmpty() ? object("not", object()) : object("oneOf", names);
  }

  private Description describe(Class<? extends Provider> point, String type) {
    return providers.get(point, type, Place.NOWHERE).describe();
  }

  /** An object whose keys depend on its {@code type}. */
  private Object choice(Class<? extends Provider> point, List<Setting> own, String ifUntyped) {
    List<Object> cases = new ArrayList<>();
    for (String type : providers.types(point)) {
      Object condition =
          object(
              "properties",
              object("type", object("const", type)),
              "required",
              type.equals(ifUntyped) ? null : List.of("type"));
      List<Setting> keys = Keys.join(describe(point, type).settings(), own.toArray(new Setting[0]));
      cases.add(
          object("if", condition, "then", closed(keys, object("type", object("type", "string")))));
    }
    Map<String, Object> properties = object("type", names(point));
    own.forEach(setting -> properties.put(setting.name(), value(setting)));
    return object(
        "type",
        "object",
        "properties",
        properties,
        "required",
        ifUntyped.isEmpty() ? List.of("type") : null,
        "allOf",
        cases.isEmpty() ? null : cases);
  }

  /** An object with the described keys and the other ones, and no more. */
  private static Map<String, Object> closed(
      List<Setting> settings, Map<String, Object> other, String... alsoRequired) {
    Map<String, Object> properties = object();
    List<String> required = new ArrayList<>(List.of(alsoRequired));
    for (Setting setting : settings) {
      properties.put(setting.name(), value(setting));
      if (setting.isRequired()) {
        required.add(setting.name());
      }
    }
    properties.putAll(other);
    return object(
        "type",
        "object",
        "properties",
        properties,
        "required",
        required.isEmpty() ? null : required,
        "additionalProperties",
        false);
  }

  private static Object value(Setting setting) {
    Object shared = reference(Keys.SHARED);
    Object number = number(setting, "number");
    List<Object> forms = new ArrayList<>();
    if (EnumSet.of(Setting.Kind.SERIES, Setting.Kind.FORECAST, Setting.Kind.SERIES_OR_GROUP)
        .contains(setting.kind())) {
      forms.addAll(List.of(number, arrayOf(number), reference("column"), reference("daily")));
    }
    forms.addAll(
        switch (setting.kind()) {
          case NUMBER -> List.of(number);
          case INTEGER -> List.of(number(setting, "integer"));
          case FLAG -> List.of(object("type", "boolean"));
          case TEXT ->
              List.of(
                  setting.choices().isEmpty()
                      ? object("type", List.of("string", "number"))
                      : object("enum", setting.choices()));
          case SERIES -> List.of();
          case FORECAST -> List.of(reference("forecast"));
          case GROUP, SERIES_OR_GROUP -> List.of(closed(setting.children(), object()));
          case TABLE ->
              List.of(arrayOf(closed(setting.children(), object())), reference("tableFile"));
          case SAMPLES -> List.of(reference("samplesFile"), reference("writtenSamples"), MATRIX);
          case HISTORY -> List.of(reference("errorHistory"), reference("writtenSamples"));
        });
    forms.add(shared);
    String unit = setting.unit().symbol("currency");
    return object(
        "description",
        setting.summary() + (unit.isEmpty() ? "" : " [" + unit + "]"),
        "default",
        setting.fallback().orElse(null),
        "anyOf",
        forms);
  }

  private static Object number(Setting setting, String type) {
    Setting.Range range = setting.range();
    return object(
        "type",
        type,
        range.minOpen() ? "exclusiveMinimum" : "minimum",
        Double.isFinite(range.min()) ? range.min() : null,
        range.maxOpen() ? "exclusiveMaximum" : "maximum",
        Double.isFinite(range.max()) ? range.max() : null);
  }

  private static Object reference(String name) {
    return object("$ref", "#/definitions/" + name);
  }

  private static Object arrayOf(Object item) {
    return object("type", "array", "items", item);
  }

  private static Object anyOf(Object... forms) {
    return object("anyOf", List.of(forms));
  }
}
