package org.gridpact.io.cases;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.Settlement;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.program.Solver;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.io.json.JsonTree;
import org.gridpact.io.json.Node;
import org.jspecify.annotations.Nullable;

/** Takes each part of the strategy from the first layer that names it. */
final class StrategyReader {
  /**
   * Stands for the file of the parts that come from flags or a request, whose lines nobody sees.
   */
  static final String GIVEN = "strategy";

  private final Scope scope;
  private final SettingsReader settings;
  private final Set<Strategy.Part> named = EnumSet.noneOf(Strategy.Part.class);
  private final Map<Strategy.Part, Choice> parts = new HashMap<>();

  StrategyReader(Scope scope, SettingsReader settings) {
    this.scope = scope;
    this.settings = settings;
  }

  static Class<? extends Provider> point(Strategy.Part part) {
    return switch (part) {
      case FORECASTER -> Forecaster.class;
      case UNCERTAINTY -> UncertaintySet.class;
      case HEDGE -> Hedge.class;
      case COORDINATOR -> Coordinator.class;
      case SOLVER -> Solver.class;
      case SETTLEMENT -> Settlement.class;
    };
  }

  Strategy read(ReadOptions options, @Nullable Node inCase, Place root, boolean linked) {
    layer(options.strategy(), GIVEN);
    if (inCase != null) {
      layer(inCase, Scope.below(root, "strategy", inCase));
    }
    layer(options.configuredStrategy(), "the configured strategy");
    Map<String, Node> defaults = new LinkedHashMap<>();
    defaults.put("hedge", new Node.Text(0, "none"));
    defaults.put("coordinator", new Node.Text(0, "central"));
    defaults.put("solver", new Node.Text(0, "auto"));
    if (linked) {
      defaults.put("settlement", new Node.Text(0, "nash"));
    }
    layer(new Node.Members(0, defaults), new Place(root.file(), 0, "strategy"));
    return new Strategy(parts);
  }

  private void layer(String json, String name) {
    try {
      if (!json.isBlank()) {
        layer(JsonTree.parse(json, name, scope.faults), new Place(name, 0, ""));
      }
    } catch (InputException e) {
      e.faults().forEach(scope.faults::add);
    }
  }

  private void layer(Node node, Place place) {
    Node.Members object = scope.members(node, place);
    if (object == null) {
      return;
    }
    List<String> keys = new ArrayList<>();
    for (Strategy.Part part : Strategy.Part.values()) {
      keys.add(part.key());
      Node written = object.get(part.key());
      if (written != null && named.add(part)) {
        Choice choice =
            settings.choice(written, point(part), null, Scope.below(place, part.key(), written));
        if (choice != null) {
          parts.put(part, choice);
        }
      }
    }
    settings.read(object, List.of(), place, keys.toArray(new String[0]));
  }
}
