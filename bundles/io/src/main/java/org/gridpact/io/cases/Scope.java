package org.gridpact.io.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Providers;
import org.gridpact.io.data.DataFiles;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** What all parts of one reading of a case share. */
final class Scope {
  final Faults faults = new Faults();
  final Set<String> warnings = new LinkedHashSet<>();
  final Providers providers;
  final DataFiles files;

  /** The series that came from files, which may be in another unit than the user thinks. */
  final Set<double[]> fromFiles = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The values of the case's {@code shared} object. */
  Map<String, Node> shared = Map.of();

  String currency = "";

  /** Null while the horizon is unknown, when series can be checked only in part. */
  @Nullable Horizon horizon;

  /** The periods that the case states, which are more than the horizon's once it is shortened. */
  int statedPeriods = 1;

  /** Whether the horizon starts elsewhere than at a start written in the case. */
  boolean moved;

  /** Whether the horizon starts with the present, since nothing names its start. */
  boolean startsNow;

  /** Whether a series may end early, which then lowers {@link #coveredPeriods}. */
  boolean mayShorten;

  int coveredPeriods = Integer.MAX_VALUE;
  String shortenedBy = "";

  Scope(Providers providers, DataFiles files) {
    this.providers = providers;
    this.files = files;
  }

  int periods() {
    return horizon == null ? 1 : horizon.periods();
  }

  /** The place of a key or id below another place. */
  static Place below(Place parent, String key, Node node) {
    String name = Words.plain(key);
    int line = parent.file().equals(StrategyReader.GIVEN) ? 0 : node.line();
    return new Place(
        parent.file(), line, parent.path().isEmpty() ? name : parent.path() + "." + name);
  }

  /** Reports a value of the wrong kind. */
  void expected(Place place, Node found, String wanted, String mend) {
    faults.add(place, "Found " + found.shown() + " where " + wanted + " belongs.", mend);
  }

  /** The node as an object; null, with a fault, if it is none. */
  Node.@Nullable Members members(Node node, Place place) {
    if (node instanceof Node.Members members) {
      return members;
    }
    expected(place, node, "an object", "Write its keys between { and }.");
    return null;
  }

  /** The objects of an array that may be absent. */
  List<Node.Members> objects(@Nullable Node node, Place place) {
    List<Node.Members> objects = new ArrayList<>();
    List<Node> items = node == null ? List.of() : node.items();
    if (items == null) {
      expected(place, Objects.requireNonNull(node), "an array of objects", "Write [{...}, {...}].");
      return objects;
    }
    for (Node item : items) {
      Node.Members members = members(item, new Place(place.file(), item.line(), place.path()));
      if (members != null) {
        objects.add(members);
      }
    }
    return objects;
  }

  /** What {@code {"shared": name}} stands for, or any other node itself; null for a wrong name. */
  @Nullable Node resolve(Node node, Place place) {
    if (node instanceof Node.Members members
        && members.values().size() == 1
        && members.get(Keys.SHARED) instanceof Node.Text name) {
      Node target = shared.get(name.value());
      if (target == null) {
        faults.add(
            place,
            "Nothing is shared as " + name.shown() + ".",
            Words.suggest(name.value(), shared.keySet(), "shared values"));
      }
      return target;
    }
    return node;
  }
}
