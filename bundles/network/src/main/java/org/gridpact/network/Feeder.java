package org.gridpact.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;

/**
 * A radial network, with every line turned away from the root.
 *
 * @param buses the root first, and every other bus after the one that feeds it
 * @param lines line k feeds bus k + 1
 */
record Feeder(double baseKv, List<String> buses, List<Line> lines) {
  private static final int BUSES_NAMED = 12;

  /** A line from the bus with the index {@code parent}. */
  record Line(String name, int parent, double rOhm, double xOhm, double maxAmps) {
    /** Below this impedance a line is a switch, whose losses are too small to model. */
    private static final double SWITCH_OHM = 1e-4;

    boolean isSwitch() {
      return Math.hypot(rOhm, xOhm) < SWITCH_OHM;
    }
  }

  /** Orders the closed lines, or throws {@link InputException} unless they make one tree. */
  static Feeder of(Settings settings) {
    Map<String, List<Settings>> touching = new LinkedHashMap<>();
    for (Settings line : settings.rows("lines")) {
      for (String end : new LinkedHashSet<>(List.of(line.text("from"), line.text("to")))) {
        List<Settings> there = touching.computeIfAbsent(end, bus -> new ArrayList<>());
        if (!line.has("closed") || line.flag("closed")) {
          there.add(line);
        }
      }
    }
    String root = settings.text("root");
    if (!touching.isEmpty() && !touching.containsKey(root)) {
      throw new InputException(
          settings.fault(
              "root",
              "No line touches the bus '" + root + "'.",
              "Name one of: " + some(touching.keySet()) + "."));
    }
    Feeder feeder = grow(settings.number("baseKv"), root, touching);
    Set<String> stranded = new LinkedHashSet<>(touching.keySet());
    feeder.buses().forEach(stranded::remove);
    if (!stranded.isEmpty()) {
      throw new InputException(
          settings.fault(
              "lines",
              "An island of buses has no path to the root '" + root + "': " + some(stranded) + ".",
              "Add or close a line that connects it, or remove its lines."));
    }
    return feeder;
  }

  private static Feeder grow(double baseKv, String root, Map<String, List<Settings>> touching) {
    Feeder feeder = new Feeder(baseKv, new ArrayList<>(List.of(root)), new ArrayList<>());
    Map<String, Integer> index = new HashMap<>(Map.of(root, 0));
    Set<Settings> placed = new HashSet<>();
    for (int near = 0; near < feeder.buses().size(); near++) {
      String bus = feeder.buses().get(near);
      for (Settings line : touching.getOrDefault(bus, List.of())) {
        if (!placed.add(line)) {
          continue;
        }
        String far = line.text(line.text("from").equals(bus) ? "to" : "from");
        Integer reached = index.putIfAbsent(far, feeder.buses().size());
        if (reached != null) {
          throw new InputException(feeder.loop(line, near, reached));
        }
        feeder.buses().add(far);
        feeder
            .lines()
            .add(
                new Line(
                    bus + "-" + far,
                    near,
                    line.number("rOhm"),
                    line.number("xOhm"),
                    line.number("maxAmps", Double.POSITIVE_INFINITY)));
      }
    }
    return feeder;
  }

  private Fault loop(Settings line, int first, int second) {
    Deque<String> ring = new ArrayDeque<>();
    List<String> back = new ArrayList<>();
    int a = first;
    int b = second;
    while (a != b) {
      if (a > b) {
        ring.addFirst(buses.get(a));
        a = lines.get(a - 1).parent();
      } else {
        back.add(buses.get(b));
        b = lines.get(b - 1).parent();
      }
    }
    ring.addFirst(buses.get(a));
    ring.addAll(back);
    return new Fault(
        line.place(),
        "The line from '%s' to '%s' closes a loop through the buses %s, but a network must be radial."
            .formatted(line.text("from"), line.text("to"), some(ring)),
        "Remove one line of the loop, or set its closed to false.");
  }

  private static String some(Collection<String> buses) {
    String named = buses.stream().limit(BUSES_NAMED).collect(Collectors.joining(", "));
    int more = buses.size() - BUSES_NAMED;
    return more > 0 ? named + " and " + more + " more" : named;
  }

  /** The current that carries an apparent power at a per-unit voltage. */
  double amps(double kva, double voltagePu) {
    return kva / (Math.sqrt(3) * baseKv * voltagePu);
  }

  /** An impedance per unit of a base power. */
  double perUnit(double ohm, double baseKva) {
    return ohm * baseKva / (1000 * baseKv * baseKv);
  }
}
