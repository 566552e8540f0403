package org.gridpact.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridpact.api.Horizon;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.jspecify.annotations.Nullable;

/** A plan in a few lines. */
final class PlanSummary {
  private static final int MOST_SITES = 12;

  private PlanSummary() {}

  static String of(Plan plan) {
    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("Horizon", horizon(plan.horizon())));
    facts.add(List.of("Strategy", strategy(plan.strategy())));
    facts.add(List.of("Solved by", solving(plan)));
    if (plan.recourseCost() != 0) {
      facts.add(List.of("Real time", money(plan, plan.recourseCost()) + " of the cost"));
    }
    double saving = 0;
    for (Statement account : plan.settlement().values()) {
      saving += account.saving();
    }
    if (!plan.settlement().isEmpty()) {
      facts.add(List.of("Trading", "saves " + money(plan, saving)));
    }
    String status = plan.status().name().toLowerCase(Locale.ROOT);
    return (plan.name() + ": " + status + " plan, cost " + money(plan, plan.objective()))
        + ("\n\n" + TextTable.format(List.of(), facts))
        + (plan.sites().isEmpty() ? "" : "\n\n" + sites(plan))
        + RemoteSummary.of(plan, MOST_SITES);
  }

  static String horizon(Horizon horizon) {
    long seconds = horizon.step().toSeconds();
    String step =
        seconds % 3600 == 0
            ? seconds / 3600 + " h"
            : seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
    return count(horizon.periods(), "period") + " of " + step + " from " + horizon.label(0);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String strategy(Strategy strategy) {
    List<String> parts = new ArrayList<>();
    strategy.parts().forEach((part, choice) -> parts.add(part.key() + " " + choice.type()));
    return String.join(", ", parts);
  }

  private static String solving(Plan plan) {
    Double gap = plan.gap();
    int rounds = plan.coordination().rounds();
    return (plan.solvers().isEmpty() ? "the sites" : String.join(" and ", plan.solvers()))
        + (rounds > 1 ? " in " + count(rounds, "round") : "")
        + (gap == null
            ? ", no proven gap"
            : ", proven gap " + TextTable.number(100 * gap, 4) + " %");
  }

  private static String sites(Plan plan) {
    List<String> header = new ArrayList<>(List.of("Site", "Bought kWh", "Sold kWh", "Cost"));
    if (!plan.settlement().isEmpty()) {
      header.addAll(List.of("Payment", "Final cost", "Cost alone"));
    }
    List<List<String>> rows = new ArrayList<>();
    plan.sites()
        .forEach(
            (id, site) -> {
              if (rows.size() < MOST_SITES) {
                rows.add(row(id, site, plan));
              }
            });
    int more = plan.sites().size() - rows.size();
    return TextTable.format(header, rows) + (more > 0 ? "\n... and " + more + " more" : "");
  }

  private static List<String> row(String id, SitePlan site, Plan plan) {
    double boughtKwh = 0;
    double soldKwh = 0;
    for (AssetPlan asset : site.assets().values()) {
      if (asset.role() == Role.GRID) {
        for (double powerKw : asset.powerKw()) {
          boughtKwh += Math.max(powerKw, 0) * plan.horizon().stepHours();
          soldKwh += Math.max(-powerKw, 0) * plan.horizon().stepHours();
        }
      }
    }
    List<String> row = new ArrayList<>(List.of(id));
    row.add(TextTable.number(boughtKwh, 0));
    row.add(TextTable.number(soldKwh, 0));
    row.add(TextTable.number(site.cost(), 2));
    Statement account = plan.settlement().get(id);
    if (account != null) {
      row.add(TextTable.number(account.payment(), 2));
      row.add(TextTable.number(orUnknown(account.finalCost()), 2));
      row.add(TextTable.number(orUnknown(account.standaloneCost()), 2));
    }
    return row;
  }

  private static double orUnknown(@Nullable Double cost) {
    return cost == null ? Double.NaN : cost;
  }

  static String money(Plan plan, double amount) {
    return (TextTable.number(amount, 2) + " " + plan.currency()).strip();
  }
}
