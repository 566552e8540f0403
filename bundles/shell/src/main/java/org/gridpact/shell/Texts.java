package org.gridpact.shell;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Setting;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Orders;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;

/** What the commands print. */
final class Texts {
  private Texts() {}

  static String status(Scheduler scheduler) {
    Status status = scheduler.status();
    List<String> lines = new ArrayList<>();
    lines.add("State: " + word(status.state()) + ". " + status.reason());
    if (status.nextRun() != null) {
      lines.add("Next run: " + time(status.nextRun()));
    }
    lines.add("Strategy: " + strategy(scheduler.strategy()));
    Optional<Scheduler.Planned> active = scheduler.active();
    lines.add(active.map(Texts::plan).orElse("Plan: none"));
    active.ifPresent(
        each -> each.plan().warnings().forEach(text -> lines.add("  Warning: " + text)));
    Dispatch dispatch = scheduler.dispatch();
    lines.add("Dispatch: " + (dispatch.enabled() ? "on" : "off"));
    for (Dispatch.SiteState site : dispatch.sites()) {
      lines.add("  Site " + site.site() + ": " + word(site.mode()) + ". " + site.reason());
      for (Orders.SetPoint point : site.setPoints()) {
        lines.add("    " + point.asset() + ": " + number(point.powerKw()) + " kW");
      }
    }
    for (Dispatch.ConnectorState each : dispatch.connectors()) {
      lines.add(
          "  Connector "
              + each.name()
              + (each.healthy() ? " works. " : " fails. ")
              + each.message());
    }
    return lines(lines.stream(), "");
  }

  private static String plan(Scheduler.Planned active) {
    Plan plan = active.plan();
    Horizon horizon = plan.horizon();
    return "Plan: run %d of %s, %s, %s, from %s to %s"
        .formatted(
            active.run().id(),
            plan.name(),
            word(plan.status()),
            cost(plan),
            horizon.label(0),
            horizon.label(horizon.periods()));
  }

  static String services(Catalog catalog, List<String> names) {
    Providers providers = catalog.snapshot();
    List<String> lines = new ArrayList<>();
    catalog
        .points()
        .forEach(
            (kind, point) -> {
              if (names.isEmpty()) {
                lines.add(kind + ": " + String.join(", ", providers.types(point)));
              }
              for (String type : providers.types(point)) {
                if (names.contains(kind) || names.contains(type)) {
                  Description description = providers.get(point, type, Place.NOWHERE).describe();
                  lines.add(kind + " " + type + ": " + description.summary());
                  settings("", description.settings(), lines);
                }
              }
            });
    return lines(lines.stream(), "");
  }

  private static void settings(String prefix, List<Setting> settings, List<String> lines) {
    for (Setting setting : settings) {
      String fallback = setting.fallback().map(value -> "=" + value).orElse("");
      String choices = setting.choices().isEmpty() ? "" : " One of " + setting.choices() + ".";
      lines.add("  " + prefix + setting.name() + fallback + "  " + setting.summary() + choices);
      settings(prefix + setting.name() + ".", setting.children(), lines);
    }
  }

  static String run(Run run) {
    return "%d  %s  %s s  %s: %s %s"
        .formatted(
            run.id(),
            time(run.started()),
            number(run.took().toMillis() / 1000.0),
            run.trigger(),
            word(run.outcome()),
            run.objective() == null ? run.message() : number(run.objective()));
  }

  static String change(Change change) {
    boolean strategy = change.subject() == Change.Subject.STRATEGY;
    return plain(
        "%d  %s  %s set the %s to %s%s"
            .formatted(
                change.id(),
                time(change.time()),
                change.who(),
                word(change.subject()),
                strategy ? strategy(change.after()) : change.after(),
                change.costBefore() == null || change.costAfter() == null
                    ? ""
                    : "; cost "
                        + number(change.costBefore())
                        + " -> "
                        + number(change.costAfter())));
  }

  static String cost(Plan plan) {
    return number(plan.objective()) + " " + plan.currency();
  }

  static String lines(Stream<String> lines, String ifNone) {
    String text = lines.map(String::stripTrailing).collect(Collectors.joining("\n"));
    return text.isEmpty() ? ifNone : plain(text);
  }

  private static String strategy(String json) {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, JsonElement> part :
        JsonParser.parseString(json).getAsJsonObject().entrySet()) {
      StringBuilder text = new StringBuilder(part.getKey());
      if (part.getValue() instanceof JsonObject settings) {
        settings
            .asMap()
            .forEach(
                (name, value) ->
                    text.append(name.equals("type") ? " " : " " + name + "=")
                        .append(value.isJsonPrimitive() ? value.getAsString() : value));
      }
      parts.add(text.toString());
    }
    return String.join("; ", parts);
  }

  /** Names from cases and brokers must not be able to steer the terminal. */
  private static String plain(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String time(Instant time) {
    return time.truncatedTo(ChronoUnit.SECONDS).toString();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
