package org.gridpact.io.cases;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Fault;
import org.gridpact.api.Place;
import org.gridpact.api.Setting;
import org.gridpact.io.text.Words;

/** Checks numbers against their setting, and words what is wrong. */
final class Ranges {
  /** Beyond this a value is a slip, and would swamp every other number in a program. */
  static final double LARGEST = 1e15;

  private Ranges() {}

  static boolean holds(Setting setting, double value) {
    return Math.abs(value) <= LARGEST && setting.range().contains(value);
  }

  /** The fault for a value that does not hold; {@code when} is empty or starts with a space. */
  static Fault fault(Setting setting, double value, String when, Place place) {
    if (Double.isNaN(value)) {
      return new Fault(place, "There is no value" + when + ".", "Write a number there.");
    }
    String problem = "The value " + Words.number(value) + when;
    if (Math.abs(value) > LARGEST) {
      return new Fault(place, problem + " is too large.", "Keep it within 1e15 of zero.");
    }
    String mend = "It must be " + words(setting.range()) + ".";
    if (setting.range().max() == 1 && value > 1 && setting.range().contains(value / 100)) {
      mend += " If that is a percentage, write " + Words.number(value / 100) + ".";
    }
    return new Fault(place, problem + " is out of range.", mend);
  }

  private static String words(Setting.Range range) {
    List<String> ends = new ArrayList<>();
    if (Double.isFinite(range.min())) {
      ends.add((range.minOpen() ? "above " : "at least ") + Words.number(range.min()));
    }
    if (Double.isFinite(range.max())) {
      ends.add((range.maxOpen() ? "below " : "at most ") + Words.number(range.max()));
    }
    return String.join(" and ", ends);
  }
}
