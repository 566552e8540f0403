package org.gridpact.support.view;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.jspecify.annotations.Nullable;

/** Writes what the charts draw of a plan, in the shape that {@code types.js} describes. */
public final class PlanView {
  private static final double NOISE = 1e-4;

  private final ViewWriter json;
  private final Plan plan;
  private final Map<String, Site> stated = new HashMap<>();

  private PlanView(Plan plan, Writer out) {
    this.json = new ViewWriter(out);
    this.plan = plan;
  }

  /**
   * Writes one JSON object.
   *
   * @param problem gives the tariffs, forecasts and voltage limits, if it is at hand
   */
  public static void write(@Nullable Case problem, Plan plan, Writer out) throws IOException {
    PlanView view = new PlanView(plan, out);
    if (problem != null) {
      for (Site site : problem.sites()) {
        view.stated.put(site.id(), site);
      }
    }
    view.json.open('{').key("description").text(problem == null ? "" : problem.description());
    view.summary();
    view.strategy();
    view.sites();
    view.links();
    view.insights();
    view.json.close('}').flush();
  }

  private void summary() throws IOException {
    Horizon horizon = plan.horizon();
    json.key("name").text(plan.name()).key("currency").text(plan.currency());
    json.key("zone").text(horizon.start().getZone().getId());
    json.key("start").whole(horizon.start().toEpochSecond());
    json.key("stepSeconds").whole(horizon.step().toSeconds());
    json.key("periods").whole(horizon.periods());
    json.key("status").text(plan.status().name()).key("gap").number(plan.gap());
    json.key("objective").number(plan.objective()).key("recourseCost").number(plan.recourseCost());
    json.key("solvers").texts(plan.solvers()).key("warnings").texts(plan.warnings());
    CoordinationLog log = plan.coordination();
    json.key("coordination").open('{').key("rounds").whole(log.rounds());
    json.key("bytes").whole(log.bytes()).key("trace").open('{');
    for (var figure : log.trace().entrySet()) {
      json.key(figure.getKey()).numbers(figure.getValue());
    }
    json.close('}').close('}');
  }

  private void strategy() throws IOException {
    json.key("strategy").open('[');
    for (var part : plan.strategy().parts().entrySet()) {
      json.open('{').key("part").text(part.getKey().key()).key("type").text(part.getValue().type());
      json.key("settings").open('[');
      settings("", part.getValue().settings());
      json.close(']').close('}');
    }
    json.close(']');
  }

  private void settings(String prefix, Settings settings) throws IOException {
    for (var entry : settings.values().entrySet()) {
      String name = prefix.concat(entry.getKey());
      if (entry.getValue() instanceof Settings group) {
        settings(name.concat("."), group);
      } else {
        json.open('[').text(name).text(shown(entry.getValue())).close(']');
      }
    }
  }

  private static String shown(Object value) {
    if (value instanceof double[] series) {
      return series.length == 0 || varies(series) ? "per period" : shown(series[0]);
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
    return value instanceof String || value instanceof Boolean || value instanceof Number
        ? value.toString()
        : "given";
  }

  private void sites() throws IOException {
    // A site on another machine is known only by its links.
    Set<String> ids = new LinkedHashSet<>(plan.sites().keySet());
    for (LinkPlan link : plan.links().values()) {
      ids.add(link.from());
      ids.add(link.to());
    }
    SitePlan unknown = new SitePlan(0, Map.of(), Protection.none(0), Map.of(), Map.of());
    json.key("sites").open('[');
    for (String id : ids) {
      SitePlan site = plan.sites().getOrDefault(id, unknown);
      json.open('{')
          .key("id")
          .text(id)
          .key("cost")
          .number(plan.sites().containsKey(id) ? site.cost() : null);
      json.key("recourseCost").number(site.protection().recourseCost());
      assets(site, stated.get(id));
      json.key("series").open('{');
      nonZero(site.series());
      json.close('}').key("protection").open('{');
      nonZero(Map.of("marginKw", site.protection().marginKw()));
      nonZero(site.protection().series());
      json.close('}');
      network(site, stated.get(id));
      statement(plan.settlement().get(id));
      json.close('}');
    }
    json.close(']');
  }

  private void assets(SitePlan site, @Nullable Site source) throws IOException {
    Map<String, Settings> settings = new HashMap<>();
    for (Asset asset : source == null ? List.<Asset>of() : source.assets()) {
      settings.put(asset.id(), asset.settings());
    }
    json.key("assets").open('[');
    for (var entry : site.assets().entrySet()) {
      AssetPlan asset = entry.getValue();
      json.open('{').key("id").text(entry.getKey()).key("type").text(asset.type());
      json.key("role").text(asset.role().name()).key("series").open('{');
      nonZero(asset.series());
      json.close('}').key("inputs").open('{');
      Settings given = settings.get(entry.getKey());
      if (given != null) {
        inputs(asset.role(), given);
      }
      json.close('}').key("costs").open('{');
      for (var cost : asset.costs().entrySet()) {
        json.key(cost.getKey()).number(cost.getValue());
      }
      json.close('}').close('}');
    }
    json.close(']');
  }

  /** The forecast, and the prices that explain a schedule: tariffs, and any that change. */
  private void inputs(Role role, Settings settings) throws IOException {
    for (var entry : settings.values().entrySet()) {
      if (entry.getValue() instanceof double[] values
          && values.length == plan.horizon().periods()) {
        boolean price = entry.getKey().endsWith("Price") && (role == Role.GRID || varies(values));
        if (price || entry.getKey().equals("powerKw")) {
          json.key(entry.getKey()).series(values);
        }
      }
    }
  }

  private void network(SitePlan site, @Nullable Site source) throws IOException {
    json.key("tables").open('{');
    for (var table : site.tables().entrySet()) {
      // Pairs keep their order; an object's numeric keys would be sorted by the browser.
      json.key(table.getKey()).open('[');
      for (var row : table.getValue().entrySet()) {
        json.open('[').text(row.getKey()).series(row.getValue()).close(']');
      }
      json.close(']');
    }
    json.close('}').key("limits").open('{');
    Choice network = source == null ? null : source.network();
    if (network != null) {
      for (var entry : network.settings().values().entrySet()) {
        if (entry.getValue() instanceof Double number) {
          json.key(entry.getKey()).number(number);
        }
      }
    }
    json.close('}');
  }

  private void statement(@Nullable Statement statement) throws IOException {
    json.key("statement");
    if (statement == null) {
      json.nothing();
      return;
    }
    json.open('{').key("standaloneCost").number(statement.standaloneCost());
    json.key("payment").number(statement.payment()).key("finalCost").number(statement.finalCost());
    json.key("saving").number(statement.saving()).key("linkPayments").open('[');
    for (var entry : statement.linkPayments().entrySet()) {
      json.open('[').text(entry.getKey()).number(entry.getValue()).close(']');
    }
    json.close(']').close('}');
  }

  private void links() throws IOException {
    json.key("links").open('[');
    for (var entry : plan.links().entrySet()) {
      LinkPlan link = entry.getValue();
      json.open('{').key("id").text(entry.getKey()).key("from").text(link.from());
      json.key("to").text(link.to()).key("flowKw").series(link.flowKw());
      double[] payment = link.payment();
      json.key("payment").number(payment == null ? null : sum(payment)).close('}');
    }
    json.close(']');
  }

  private void insights() throws IOException {
    json.key("insights").open('[');
    for (Insight insight : plan.insights()) {
      json.open('{').key("kind").text(insight.kind().name()).key("site").text(insight.site());
      json.key("subject").text(insight.subject()).key("text").text(insight.text());
      json.key("worth").number(insight.worth()).close('}');
    }
    json.close(']');
  }

  private void nonZero(Map<String, double[]> series) throws IOException {
    for (var entry : series.entrySet()) {
      if (entry.getKey().equals("powerKw") || matters(entry.getValue())) {
        json.key(entry.getKey()).series(entry.getValue());
      }
    }
  }

  private static boolean matters(double[] values) {
    for (double value : values) {
      if (Math.abs(value) > NOISE) {
        return true;
      }
    }
    return false;
  }

  private static boolean varies(double[] values) {
    for (double value : values) {
      if (value != values[0]) {
        return true;
      }
    }
    return false;
  }

  private static double sum(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }
}
