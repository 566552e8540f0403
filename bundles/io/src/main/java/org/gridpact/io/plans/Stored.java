package org.gridpact.io.plans;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** A value of a stored plan, which says where it stands if it is not what it should be. */
record Stored(Node node, Place place) {
  InputException damaged(String problem) {
    return Faults.of(place, problem, "The file is damaged or is not a plan: plan the case again.");
  }

  private <T extends Node> T as(Class<T> type, String wanted) {
    if (!type.isInstance(node)) {
      throw damaged("Found " + node.shown() + " where " + wanted + " belongs.");
    }
    return type.cast(node);
  }

  boolean has(String key) {
    return as(Node.Members.class, "an object").has(key);
  }

  Stored get(String key) {
    Node member = as(Node.Members.class, "an object").get(key);
    if (member == null) {
      throw damaged("The key \"" + key + "\" is missing.");
    }
    return new Stored(
        member,
        new Place(
            place.file(), 0, place.path().isEmpty() ? key : place.path() + "." + Words.plain(key)));
  }

  Set<String> keys() {
    return as(Node.Members.class, "an object").values().keySet();
  }

  /** The members of the object under a key; none if the key is absent. */
  <T> Map<String, T> map(String key, Function<Stored, T> form) {
    return has(key) ? get(key).map(form) : Map.of();
  }

  <T> Map<String, T> map(Function<Stored, T> form) {
    Map<String, T> members = new LinkedHashMap<>();
    for (String key : keys()) {
      members.put(key, form.apply(get(key)));
    }
    return Collections.unmodifiableMap(members);
  }

  <T> List<T> list(Function<Stored, T> form) {
    List<Node> items = node.items();
    if (items == null) {
      throw damaged("Found " + node.shown() + " where a list belongs.");
    }
    return items.stream().map(item -> form.apply(new Stored(item, place))).toList();
  }

  String text() {
    return as(Node.Text.class, "text").value();
  }

  double number() {
    return as(Node.Numeral.class, "a number").value();
  }

  @Nullable Double optionalNumber(String key) {
    return has(key) ? get(key).number() : null;
  }

  double[] numbers() {
    return as(Node.Numbers.class, "an array of numbers").values();
  }

  <E extends Enum<E>> E constant(E[] constants) {
    for (E constant : constants) {
      if (PlanWriter.word(constant).equals(text())) {
        return constant;
      }
    }
    throw damaged("The value " + node.shown() + " is unknown.");
  }
}
