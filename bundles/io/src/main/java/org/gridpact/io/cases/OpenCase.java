package org.gridpact.io.cases;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Strategy;
import org.gridpact.io.data.DataFiles;
import org.gridpact.io.json.JsonTree;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A parsed case, which is resolved anew for each start and each set of providers. */
public final class OpenCase implements CaseFile {
  private final String name;
  private final Node.Members root;
  private final List<Fault> repeatedKeys;
  private final @Nullable Path file;
  private final boolean garbled;
  private final DataFiles files;

  /** Parses the text of a case, which came from the file if there is one. */
  public OpenCase(String json, String name, @Nullable TextFile file, DataFiles files) {
    Faults faults = new Faults();
    this.name = name;
    this.root = JsonTree.parse(json, name, faults);
    this.repeatedKeys = faults.list();
    this.file = file == null ? null : file.path();
    this.garbled =
        file != null && (!file.charset().name().startsWith("UTF") || json.indexOf('\uFFFD') >= 0);
    this.files = files;
  }

  @Override
  public boolean rolls() {
    return !(root.get("horizon") instanceof Node.Members horizon && horizon.has("start"));
  }

  @Override
  public synchronized Set<Path> files() {
    Set<Path> all = new LinkedHashSet<>();
    if (file != null) {
      all.add(file);
    }
    all.addAll(files.paths());
    return Collections.unmodifiableSet(all);
  }

  @Override
  public synchronized Case read(Providers providers, ReadOptions options) {
    if (root.get("format") instanceof Node.Numeral format && format.value() > Keys.FORMAT) {
      throw Faults.of(
          new Place(name, format.line(), "format"),
          "The case is in format "
              + format.shown()
              + ", which is newer than this version's "
              + Keys.FORMAT
              + ".",
          "Update Gridpact.");
    }
    files.forgetChanged();
    Scope whole = new Scope(providers, files);
    whole.mayShorten = options.shorten() && rolls();
    Case problem = resolve(whole, options, Integer.MAX_VALUE);
    if (whole.coveredPeriods >= problem.horizon().periods()) {
      return problem;
    }
    Scope shorter = new Scope(providers, files);
    shorter.warnings.add(
        "The horizon ends early, at "
            + problem.horizon().label(whole.coveredPeriods)
            + ", where "
            + whole.shortenedBy
            + " runs out.");
    return resolve(shorter, options, whole.coveredPeriods);
  }

  private Case resolve(Scope scope, ReadOptions options, int maxPeriods) {
    repeatedKeys.forEach(scope.faults::add);
    Place place = new Place(name, root.line(), "");
    SettingsReader settings = new SettingsReader(scope);
    Node shared = root.get(Keys.SHARED);
    Node.Members sharedValues =
        shared == null ? null : scope.members(shared, Scope.below(place, Keys.SHARED, shared));
    scope.shared = sharedValues == null ? Map.of() : sharedValues.values();
    Settings own =
        settings.read(
            root,
            Keys.CASE,
            place,
            "horizon",
            "sites",
            "links",
            "strategy",
            "warnings",
            Keys.SHARED);
    scope.currency = own.text("currency");
    if (garbled) {
      scope.warnings.add(
          name + " is not all UTF-8, so letters beyond ASCII may be misread. Save it as UTF-8.");
    }
    storedWarnings(scope, place);
    horizon(scope, settings, options, place, maxPeriods);
    SiteReader sites = new SiteReader(scope, settings);
    sites.read(root, place);
    Strategy strategy =
        new StrategyReader(scope, settings)
            .read(options, root.get("strategy"), place, !sites.links().isEmpty());
    scope.faults.throwIfAny();
    // A written case was looked at when its files were read, and carries the warnings from then.
    if (!root.has("warnings")) {
      Magnitudes.warn(scope, sites.sites(), sites.links());
    }
    return new Case(
        own.has("name") ? own.text("name") : stem(),
        own.text("description"),
        scope.currency,
        Objects.requireNonNull(scope.horizon),
        sites.sites(),
        sites.links(),
        strategy,
        List.copyOf(scope.warnings));
  }

  private String stem() {
    String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    return last.endsWith(".json") ? last.substring(0, last.length() - ".json".length()) : last;
  }

  private void storedWarnings(Scope scope, Place place) {
    Node stored = root.get("warnings");
    if (stored == null) {
      return;
    }
    List<Node> items = stored.items();
    if (items == null || !items.stream().allMatch(Node.Text.class::isInstance)) {
      scope.expected(
          Scope.below(place, "warnings", stored), stored, "an array of sentences", "Remove it.");
    } else {
      items.forEach(item -> scope.warnings.add(((Node.Text) item).value()));
    }
  }

  private void horizon(
      Scope scope, SettingsReader settings, ReadOptions options, Place parent, int maxPeriods) {
    Node node = root.get("horizon");
    if (node == null) {
      scope.faults.add(
          parent,
          "The key \"horizon\" is missing.",
          "Add one like {\"start\": \"2026-06-15T00:00\", \"zone\": \"Europe/Berlin\", \"step\": \"PT1H\", \"days\": 1}.");
      return;
    }
    Place place = Scope.below(parent, "horizon", node);
    int before = scope.faults.count();
    Node.Members object = scope.members(node, place);
    Settings given = object == null ? null : settings.read(object, Keys.HORIZON, place);
    if (given == null || scope.faults.count() > before) {
      return;
    }
    try {
      Horizon stated = HorizonReader.read(given, options);
      scope.statedPeriods = stated.periods();
      scope.horizon =
          new Horizon(stated.start(), stated.step(), Math.min(maxPeriods, stated.periods()));
      scope.startsNow = rolls() && options.start() == null;
      scope.moved =
          rolls()
              || options.start() != null
                  && !HorizonReader.read(given, ReadOptions.DEFAULT)
                      .start()
                      .isEqual(stated.start());
    } catch (InputException e) {
      e.faults().forEach(scope.faults::add);
    }
  }
}
