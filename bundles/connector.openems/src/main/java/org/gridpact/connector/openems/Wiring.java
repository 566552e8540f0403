package org.gridpact.connector.openems;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpact.api.InputException;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.support.runtime.Keys;

/**
 * Which of an Edge's channels stand for which of a site's assets.
 *
 * @param batteries each battery's component, by its asset
 * @param grid the connection's asset; empty if it is not wired
 * @param controller the Edge's balancing schedule controller; empty to set batteries directly
 */
record Wiring(
    String name,
    String url,
    String site,
    Map<String, String> batteries,
    String grid,
    String controller,
    List<Wire> wires) {
  /** A measurement is a channel's value times a factor. */
  record Wire(String asset, String quantity, String channel, double factor) {}

  static final String DEFAULT_NAME = "openems";
  static final String DEFAULT_CONTROLLER = "ctrlBalancingSchedule0";

  /** The Edge reads an address as a regular expression, so only plain ones are let through. */
  static final String CHANNEL = "\\w+/\\w+";

  private static final double KW_PER_W = 1e-3;
  private static final Pattern BATTERY = Pattern.compile("(.+?)\\s*=\\s*(\\w+)");
  private static final Pattern WIRE =
      Pattern.compile(
          "([^/]+)/([\\w.]+)\\s*=\\s*(" + CHANNEL + ")(?:\\s*\\*\\s*(-?\\d+(?:\\.\\d+)?))?");

  /** Reads a configuration, or throws {@link InputException}. */
  static Wiring of(Keys keys) {
    keys.only(
        "name",
        "url",
        "password",
        "site",
        "control",
        "batteries",
        "grid",
        "load",
        "renewable",
        "channels",
        "controller");
    List<Wire> wires = new ArrayList<>();
    Map<String, String> batteries = new LinkedHashMap<>();
    for (String entry : keys.list("batteries")) {
      Matcher battery =
          match(keys, "batteries", entry, BATTERY, "ASSET=COMPONENT, such as battery=ess0");
      batteries.put(battery.group(1), battery.group(2));
      wires.add(new Wire(battery.group(1), "initialSoc", battery.group(2) + "/Soc", 0.01));
      wires.add(power(battery.group(1), battery.group(2) + "/ActivePower", 1));
    }
    String grid = keys.text("grid", "");
    wires.add(power(grid, "_sum/GridActivePower", 1));
    wires.add(power(keys.text("load", ""), "_sum/ConsumptionActivePower", -1));
    wires.add(power(keys.text("renewable", ""), "_sum/ProductionActivePower", 1));
    wires.removeIf(wire -> wire.asset().isEmpty());
    for (String entry : keys.list("channels")) {
      Matcher wire =
          match(
              keys,
              "channels",
              entry,
              WIRE,
              "ASSET/NAME=CHANNEL*FACTOR, such as car/powerKw=evcs0/ActivePower*-0.001");
      double factor = wire.group(4) == null ? 1 : Double.parseDouble(wire.group(4));
      wires.removeIf(
          old -> old.asset().equals(wire.group(1)) && old.quantity().equals(wire.group(2)));
      wires.add(new Wire(wire.group(1), wire.group(2), wire.group(3), factor));
    }
    return new Wiring(
        keys.text("name", DEFAULT_NAME),
        url(keys),
        keys.required("site", "Give the id of the case's site that this Edge runs."),
        batteries,
        grid,
        controller(keys, grid, batteries),
        wires);
  }

  private static Wire power(String asset, String channel, int sign) {
    return new Wire(asset, Measurement.POWER, channel, sign * KW_PER_W);
  }

  private static String controller(Keys keys, String grid, Map<String, String> batteries) {
    String control = keys.text("control", "battery");
    switch (control) {
      case "battery" -> {
        if (batteries.isEmpty()) {
          throw keys.fault(
              "batteries", "No battery is named.", "Write ASSET=COMPONENT, such as battery=ess0.");
        }
        return "";
      }
      case "grid" -> {
        if (grid.isEmpty()) {
          throw keys.fault("grid", "It is missing.", "Give the id of the site's grid asset.");
        }
        String id = keys.text("controller", DEFAULT_CONTROLLER);
        return match(keys, "controller", id, Pattern.compile("\\w+"), "a component's id").group();
      }
      default ->
          throw keys.fault(
              "control", "\"" + control + "\" is not known.", "Write battery or grid.");
    }
  }

  /** A malformed address is never quoted, since it may hold a password. */
  private static String url(Keys keys) {
    String mend = "Write it like http://localhost:8084, and give the password as a key of its own.";
    String url = keys.required("url", mend).replaceFirst("/+$", "");
    try {
      URI uri = new URI(url);
      if (url.matches("https?://[^@?#]+") && uri.getHost() != null && uri.getPort() <= 65_535) {
        return url;
      }
    } catch (URISyntaxException e) {
      throw keys.fault("url", "The address is malformed.", mend);
    }
    throw keys.fault("url", "The address is malformed, or holds a user or password.", mend);
  }

  private static Matcher match(Keys keys, String key, String entry, Pattern pattern, String form) {
    Matcher matcher = pattern.matcher(entry);
    if (!matcher.matches()) {
      throw keys.fault(key, "\"" + entry + "\" cannot be read.", "Write " + form + ".");
    }
    return matcher;
  }
}
