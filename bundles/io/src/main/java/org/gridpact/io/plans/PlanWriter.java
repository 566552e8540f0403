package org.gridpact.io.plans;

import static org.gridpact.io.json.JsonOut.each;
import static org.gridpact.io.json.JsonOut.object;

import java.io.IOException;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.Horizon;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.gridpact.io.cases.CaseWriter;
import org.gridpact.io.json.JsonOut;

/** Writes {@code plan.json}. */
public final class PlanWriter {
  static final int FORMAT = 1;

  /** A series or table with one of these names cannot stand beside them, and is nested instead. */
  static final Set<String> SITE_KEYS =
      Set.of("cost", "marginKw", "assets", "protection", "series", "tables");

  static final Set<String> ASSET_KEYS = Set.of("type", "role", "costs", "series");

  private PlanWriter() {}

  public static void write(Plan plan, Writer out) throws IOException {
    CoordinationLog log = plan.coordination();
    JsonOut.write(
        object(
            "format", FORMAT,
            "name", plan.name(),
            "status", word(plan.status()),
            "gap", plan.gap(),
            "objective", plan.objective(),
            "recourseCost", plan.recourseCost(),
            "currency", plan.currency(),
            "warnings", plan.warnings(),
            "strategy", CaseWriter.strategy(plan.strategy()),
            "solvers", plan.solvers(),
            "horizon", CaseWriter.horizon(plan.horizon()),
            "times", times(plan.horizon()),
            "sites", each(plan.sites(), PlanWriter::site),
            "links", each(plan.links(), PlanWriter::link),
            "settlement", each(plan.settlement(), PlanWriter::statement),
            "coordination",
                object("rounds", log.rounds(), "bytes", log.bytes(), "trace", log.trace()),
            "insights", plan.insights().stream().map(PlanWriter::insight).toList()),
        out);
  }

  static List<String> times(Horizon horizon) {
    List<String> times = new ArrayList<>();
    for (int t = 0; t < horizon.periods(); t++) {
      times.add(
          DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(horizon.time(t)).replace("Z", "+00:00"));
    }
    return times;
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Object site(SitePlan site) {
    Protection protection = site.protection();
    Map<String, Object> members =
        object(
            "cost",
            site.cost(),
            "marginKw",
            protection.marginKw(),
            "assets",
            each(site.assets(), PlanWriter::asset));
    flatten(site.series(), members, SITE_KEYS, "series");
    flatten(site.tables(), members, SITE_KEYS, "tables");
    members.put(
        "protection",
        object(
            "recourseCost", protection.recourseCost(),
            "rules", each(protection.rules(), PlanWriter::rule),
            "siteRules", each(protection.siteRules(), PlanWriter::rule),
            "series", protection.series()));
    return members;
  }

  private static Object asset(AssetPlan asset) {
    Map<String, Object> members = object("type", asset.type(), "role", word(asset.role()));
    flatten(asset.series(), members, ASSET_KEYS, "series");
    members.put("costs", asset.costs());
    return members;
  }

  private static void flatten(
      Map<String, ?> values, Map<String, Object> members, Set<String> reserved, String nest) {
    Map<String, Object> nested = object();
    values.forEach(
        (name, value) ->
            (reserved.contains(name) || members.containsKey(name) ? nested : members)
                .put(name, value));
    if (!nested.isEmpty()) {
      members.put(nest, nested);
    }
  }

  private static Object rule(Rule rule) {
    return object(
        "setPointKw",
        rule.setPointKw(),
        "responsePerKw",
        rule.responsePerKw(),
        "minKw",
        rule.minKw(),
        "maxKw",
        rule.maxKw(),
        "memory",
        rule.memory());
  }

  private static Object link(LinkPlan link) {
    return object(
        "from",
        link.from(),
        "to",
        link.to(),
        "flowKw",
        link.flowKw(),
        "flowKvar",
        link.flowKvar(),
        "payment",
        link.payment());
  }

  private static Object statement(Statement statement) {
    return object(
        "standaloneCost",
        statement.standaloneCost(),
        "payment",
        statement.payment(),
        "finalCost",
        statement.finalCost(),
        "saving",
        statement.saving(),
        "linkPayments",
        statement.linkPayments());
  }

  private static Object insight(Insight insight) {
    return object(
        "kind",
        word(insight.kind()),
        "site",
        insight.site(),
        "subject",
        insight.subject(),
        "text",
        insight.text(),
        "worth",
        insight.worth());
  }
}
