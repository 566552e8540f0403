package org.gridpact.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;

/** What a plan knows of sites on other machines: their links, and what they pay and save. */
final class RemoteSummary {
  private RemoteSummary() {}

  /** Empty if all sites are local. */
  static String of(Plan plan, int mostRows) {
    List<List<String>> links = new ArrayList<>();
    plan.links()
        .forEach(
            (id, link) -> {
              if (!plan.sites().containsKey(link.from()) || !plan.sites().containsKey(link.to())) {
                links.add(
                    List.of(
                        id + " (" + link.from() + " to " + link.to() + ")",
                        kwh(plan, link, 1),
                        kwh(plan, link, -1)));
              }
            });
    List<List<String>> sites = new ArrayList<>();
    plan.settlement()
        .forEach(
            (id, account) -> {
              if (!plan.sites().containsKey(id)) {
                sites.add(
                    List.of(
                        id,
                        TextTable.number(account.payment(), 2),
                        TextTable.number(account.saving(), 2)));
              }
            });
    return table(List.of("Link", "Along kWh", "Back kWh"), links, mostRows)
        + table(List.of("Remote site", "Payment", "Saving"), sites, mostRows);
  }

  private static String kwh(Plan plan, LinkPlan link, int direction) {
    double kw = Arrays.stream(link.flowKw()).map(flow -> Math.max(0, direction * flow)).sum();
    return TextTable.number(kw * plan.horizon().stepHours(), 0);
  }

  private static String table(List<String> header, List<List<String>> rows, int mostRows) {
    int more = rows.size() - mostRows;
    return rows.isEmpty()
        ? ""
        : "\n\n"
            + TextTable.format(header, rows.stream().limit(mostRows).toList())
            + (more > 0 ? "\n... and " + more + " more" : "");
  }
}
