package org.gridpact.io.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Choice;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads an object of a case by the description of its keys. What is at fault is left out. */
final class SettingsReader {
  private final Scope scope;
  private final SeriesReader series;
  private final SourceReader sources;
  private final SampleReader samples;
  private final IdentityHashMap<Provider, List<Setting>> described = new IdentityHashMap<>();

  SettingsReader(Scope scope) {
    this.scope = scope;
    this.sources = new SourceReader(scope, this);
    this.samples = new SampleReader(scope, this, sources);
    this.series = new SeriesReader(scope, this, sources);
  }

  /** Reads the described keys and fills in defaults. The caller reads the {@code other} keys. */
  Settings read(Node.Members object, List<Setting> settings, Place place, String... other) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    Set<String> meant = new HashSet<>();
    for (Map.Entry<String, Node> member : object.values().entrySet()) {
      String key = member.getKey();
      Setting setting = find(settings, key);
      if (setting != null) {
        Object value =
            value(setting, member.getValue(), Scope.below(place, key, member.getValue()));
        lines.put(key, member.getValue().line());
        if (value != null) {
          values.put(key, value);
        }
      } else if (!Arrays.asList(other).contains(key)) {
        unknown(key, Scope.below(place, key, member.getValue()), settings, other)
            .ifPresent(meant::add);
      }
    }
    for (Setting setting : settings) {
      Integer nullLine = object.nulls().get(setting.name());
      // Programs write null for a number that they failed to compute; a default would hide that.
      if (nullLine != null
          && setting.kind() != Setting.Kind.TEXT
          && setting.fallback().isPresent()) {
        scope.faults.add(
            Scope.below(place, setting.name(), new Node.Text(nullLine, "")),
            "The value is null.",
            "Write one, or remove the key to take its default.");
      } else if (setting.isRequired()
          && !object.has(setting.name())
          && !meant.contains(setting.name())) {
        scope.faults.add(
            place,
            "The key \"" + setting.name() + "\" is missing.",
            "Add it: " + setting.summary());
      }
    }
    return new Settings(place, values, lines).withDefaults(settings, scope.periods());
  }

  private static @Nullable Setting find(List<Setting> settings, String name) {
    for (Setting setting : settings) {
      if (setting.name().equals(name)) {
        return setting;
      }
    }
    return null;
  }

  /** Reports an unknown key, and gives the one that was likely meant. */
  private Optional<String> unknown(
      String key, Place place, List<Setting> settings, String[] other) {
    if (scope.faults.full()) {
      scope.faults.addRepeat();
      return Optional.empty();
    }
    List<String> known = new ArrayList<>(Arrays.asList(other));
    settings.forEach(setting -> known.add(setting.name()));
    scope.faults.add(
        place, "The key " + Words.quote(key) + " is unknown.", Words.suggest(key, known, "keys"));
    return Words.nearest(key, known);
  }

  /**
   * Reads an object whose {@code type} names a provider, or that name alone, and runs its check.
   *
   * @param ifUntyped the type of an object that names none; null if it must
   * @return null if anything in it is at fault
   */
  @Nullable Choice choice(
      Node node,
      Class<? extends Provider> point,
      @Nullable String ifUntyped,
      Place place,
      String... other) {
    Node.Members object =
        node instanceof Node.Text
            ? new Node.Members(node.line(), Map.of("type", node))
            : scope.members(node, place);
    String type = object == null ? null : type(object, point, ifUntyped, place);
    if (object == null || type == null) {
      return null;
    }
    Provider provider = scope.providers.find(point, type).orElse(null);
    if (provider == null) {
      scope.faults.add(
          Scope.below(place, "type", object.values().getOrDefault("type", object)),
          "The type " + Words.quote(type) + " is not installed.",
          Words.suggest(type, scope.providers.types(point), "installed types"));
      return null;
    }
    List<Setting> keys = described.computeIfAbsent(provider, p -> p.describe().settings());
    String[] own = Arrays.copyOf(other, other.length + 1);
    own[other.length] = "type";
    int before = scope.faults.count();
    Settings settings = read(object, keys, place, own);
    Horizon horizon = scope.horizon;
    if (horizon == null || scope.faults.count() > before) {
      return null;
    }
    // A reading that will be repeated on a shorter horizon has gaps in its series.
    if (scope.coveredPeriods < horizon.periods()) {
      return null;
    }
    provider.check(settings, horizon).forEach(scope.faults::add);
    return scope.faults.count() > before ? null : new Choice(type, settings);
  }

  private @Nullable String type(
      Node.Members object,
      Class<? extends Provider> point,
      @Nullable String ifUntyped,
      Place place) {
    Node type = object.get("type");
    if (type instanceof Node.Text text) {
      return text.value();
    } else if (type == null && ifUntyped != null) {
      return ifUntyped;
    }
    String mend = "The installed types are: " + Words.list(scope.providers.types(point)) + ".";
    if (type == null) {
      scope.faults.add(place, "The key \"type\" is missing.", mend);
    } else {
      scope.expected(Scope.below(place, "type", type), type, "a name", mend);
    }
    return null;
  }

  /** One value of the class that its kind names; null if it is at fault. */
  @Nullable Object value(Setting setting, Node written, Place place) {
    Node node = scope.resolve(written, place);
    if (node == null) {
      return null;
    }
    return switch (setting.kind()) {
      case NUMBER, INTEGER -> number(setting, node, place);
      case FLAG -> flag(node, place);
      case TEXT -> text(setting, node, place);
      case SERIES -> series.read(setting, node, place);
      case FORECAST ->
          node instanceof Node.Members object && (object.has("history") || object.has("forecaster"))
              ? sources.forecast(setting, object, place)
              : series.read(setting, node, place);
      case GROUP -> group(setting, node, place);
      case SERIES_OR_GROUP ->
          node instanceof Node.Members object && !object.has("file") && !object.has("daily")
              ? group(setting, node, place)
              : series.read(setting, node, place);
      case TABLE -> table(setting, node, place);
      case SAMPLES -> samples.samples(node, place);
      case HISTORY -> samples.errorHistory(node, place);
    };
  }

  @Nullable Double number(Setting setting, Node node, Place place) {
    if (!(node instanceof Node.Numeral number)) {
      scope.expected(
          place,
          node,
          "a number",
          node instanceof Node.Text
              ? "Write it like 1234.5, without quotes or a unit."
              : "Write one number.");
      return null;
    }
    if (!Ranges.holds(setting, number.value())) {
      scope.faults.add(Ranges.fault(setting, number.value(), "", place));
      return null;
    }
    if (setting.kind() == Setting.Kind.INTEGER
        && (number.value() != Math.rint(number.value())
            || Math.abs(number.value()) > Integer.MAX_VALUE)) {
      scope.expected(place, node, "a whole number", "Round it, and keep it within 2,000,000,000.");
      return null;
    }
    return number.value();
  }

  private @Nullable Boolean flag(Node node, Place place) {
    if (node instanceof Node.Flag flag) {
      return flag.value();
    }
    scope.expected(place, node, "true or false", "Write one of them, without quotes.");
    return null;
  }

  /** Text, or a number that stands for a name; null for anything else. */
  static @Nullable String name(@Nullable Node node) {
    if (node instanceof Node.Numeral number) {
      boolean whole =
          number.value() == Math.rint(number.value()) && Math.abs(number.value()) < 1e15;
      return whole ? Long.toString((long) number.value()) : number.written();
    }
    return node instanceof Node.Text text ? text.value() : null;
  }

  private @Nullable String text(Setting setting, Node node, Place place) {
    String text = name(node);
    if (text == null) {
      scope.expected(place, node, "text", "Write it in double quotes.");
    } else if (!setting.choices().isEmpty() && !setting.choices().contains(text)) {
      scope.faults.add(
          place,
          "The value " + Words.quote(text) + " is unknown.",
          Words.suggest(text, setting.choices(), "choices"));
      return null;
    }
    return text;
  }

  private @Nullable Settings group(Setting setting, Node node, Place place) {
    Node.Members object = scope.members(node, place);
    return object == null ? null : read(object, setting.children(), place);
  }

  private @Nullable List<Settings> table(Setting setting, Node node, Place place) {
    if (node instanceof Node.Members source) {
      return sources.table(setting, source, place);
    }
    List<Settings> rows = new ArrayList<>();
    for (Node.Members row : scope.objects(node, place)) {
      rows.add(
          read(
              row,
              setting.children(),
              new Place(place.file(), row.line(), place.path() + "[" + rows.size() + "]")));
    }
    return List.copyOf(rows);
  }
}
