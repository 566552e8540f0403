package org.gridpact.io.plans;

import java.io.IOException;
import java.io.Reader;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.gridpact.io.json.JsonTree;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Times;
import org.gridpact.io.text.Words;

/** Reads {@code plan.json} back. Keys that it does not know are passed over. */
public final class PlanReader {
  private final Horizon horizon;

  private PlanReader(Horizon horizon) {
    this.horizon = horizon;
  }

  public static Plan read(Reader in, String name) throws IOException {
    Faults faults = new Faults();
    Stored root = new Stored(JsonTree.parse(in, name, faults), new Place(name, 0, ""));
    faults.throwIfAny();
    Stored format = root.get("format");
    if (format.number() > PlanWriter.FORMAT) {
      throw Faults.of(
          format.place(),
          "The plan is in format "
              + format.node().shown()
              + ", which is newer than this version's "
              + PlanWriter.FORMAT
              + ".",
          "Update Gridpact.");
    }
    // A case has a horizon too, so this is what tells the two apart.
    Plan.Status status = root.get("status").constant(Plan.Status.values());
    PlanReader reader = new PlanReader(horizon(root.get("horizon")));
    Stored log = root.get("coordination");
    return new Plan(
        root.get("name").text(),
        root.get("currency").text(),
        reader.horizon,
        status,
        root.optionalNumber("gap"),
        root.get("objective").number(),
        root.get("recourseCost").number(),
        strategy(root.get("strategy")),
        root.get("solvers").list(Stored::text),
        root.get("warnings").list(Stored::text),
        root.get("sites").map(reader::site),
        root.map("links", reader::link),
        root.map("settlement", PlanReader::statement),
        new CoordinationLog(
            (int) log.get("rounds").number(),
            (long) log.get("bytes").number(),
            log.map("trace", Stored::numbers)),
        root.get("insights").list(PlanReader::insight));
  }

  private static Horizon horizon(Stored stored) {
    ZoneId zone = Times.zone(stored.get("zone").text(), stored.place());
    Duration step = Times.step(stored.get("step").text(), stored.place());
    double periods = stored.get("periods").number();
    if (periods < 1 || periods > Limits.PERIODS) {
      throw stored.damaged("There cannot be " + Words.number(periods) + " periods.");
    }
    try {
      return new Horizon(
          OffsetDateTime.parse(stored.get("start").text()).atZoneSameInstant(zone),
          step,
          (int) periods);
    } catch (DateTimeException e) {
      throw stored.damaged("The start " + stored.get("start").node().shown() + " is not a time.");
    }
  }

  private static Strategy strategy(Stored stored) {
    Map<Strategy.Part, Choice> parts = new HashMap<>();
    for (Strategy.Part part : Strategy.Part.values()) {
      if (stored.has(part.key())) {
        Stored choice = stored.get(part.key());
        parts.put(part, new Choice(choice.get("type").text(), settings(choice).without("type")));
      }
    }
    return new Strategy(parts);
  }

  private static Settings settings(Stored stored) {
    return new Settings(stored.place(), stored.map(PlanReader::setting), Map.of());
  }

  /** No description is at hand, so a constant series stays the number that it was written as. */
  private static Object setting(Stored stored) {
    Node node = stored.node();
    if (node instanceof Node.Members) {
      return settings(stored);
    } else if (node.items() != null) {
      return stored.list(PlanReader::setting);
    } else if (node instanceof Node.Numbers) {
      return stored.numbers();
    } else if (node instanceof Node.Flag flag) {
      return flag.value();
    }
    return node instanceof Node.Text ? stored.text() : Double.valueOf(stored.number());
  }

  private double[] series(Stored stored) {
    double[] values = stored.numbers();
    if (values.length != horizon.periods()) {
      throw stored.damaged(
          "There are " + values.length + " values for " + horizon.periods() + " periods.");
    }
    return values;
  }

  /** The series that stand among an object's own keys, and those nested for their names. */
  private Map<String, double[]> flattened(Stored stored, Set<String> reserved) {
    Map<String, double[]> series = new LinkedHashMap<>();
    for (String key : stored.keys()) {
      if (!reserved.contains(key) && stored.get(key).node() instanceof Node.Numbers) {
        series.put(key, series(stored.get(key)));
      }
    }
    series.putAll(stored.map("series", this::series));
    return Collections.unmodifiableMap(series);
  }

  private SitePlan site(Stored stored) {
    Map<String, Map<String, double[]>> tables = new LinkedHashMap<>();
    for (String key : stored.keys()) {
      if (!PlanWriter.SITE_KEYS.contains(key) && stored.get(key).node() instanceof Node.Members) {
        tables.put(key, stored.map(key, this::series));
      }
    }
    tables.putAll(stored.map("tables", table -> table.map(this::series)));
    Stored hedged = stored.get("protection");
    Protection protection =
        new Protection(
            series(stored.get("marginKw")),
            hedged.get("recourseCost").number(),
            hedged.map("rules", this::rule),
            hedged.map("siteRules", this::rule),
            hedged.map("series", Stored::numbers));
    return new SitePlan(
        stored.get("cost").number(),
        stored.map("assets", this::asset),
        protection,
        flattened(stored, PlanWriter.SITE_KEYS),
        Collections.unmodifiableMap(tables));
  }

  private AssetPlan asset(Stored stored) {
    Map<String, double[]> series = flattened(stored, PlanWriter.ASSET_KEYS);
    if (!series.containsKey("powerKw")) {
      throw stored.damaged("The series \"powerKw\" is missing.");
    }
    return new AssetPlan(
        stored.get("type").text(),
        stored.get("role").constant(Role.values()),
        series,
        stored.map("costs", Stored::number));
  }

  private Rule rule(Stored stored) {
    return new Rule(
        series(stored.get("setPointKw")),
        series(stored.get("responsePerKw")),
        series(stored.get("minKw")),
        series(stored.get("maxKw")),
        stored.map("memory", rows -> rows.list(Stored::numbers).toArray(new double[0][])));
  }

  private LinkPlan link(Stored stored) {
    return new LinkPlan(
        stored.get("from").text(),
        stored.get("to").text(),
        series(stored.get("flowKw")),
        series(stored.get("flowKvar")),
        stored.has("payment") ? series(stored.get("payment")) : null);
  }

  private static Statement statement(Stored stored) {
    return new Statement(
        stored.optionalNumber("standaloneCost"),
        stored.get("payment").number(),
        stored.optionalNumber("finalCost"),
        stored.get("saving").number(),
        stored.map("linkPayments", Stored::number));
  }

  private static Insight insight(Stored stored) {
    return new Insight(
        stored.get("kind").constant(Insight.Kind.values()),
        stored.get("site").text(),
        stored.get("subject").text(),
        stored.get("text").text(),
        stored.get("worth").number());
  }
}
