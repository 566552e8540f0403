package org.gridpact.studies.backtest;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gridpact.api.model.Case;
import org.gridpact.api.report.Document;
import org.gridpact.studies.backtest.Life.Day;
import org.gridpact.studies.replay.Cells;

/** What a backtest has found, as tables and charts. */
record Findings(Case problem, Life unplanned, List<Life> lives, Life perfect, Facts facts) {
  /** Below this saving of perfect foresight, a share of it is noise. */
  private static final double LEAST_SAVING = 0.005;

  private static final String READING =
      "Each plan is made at its start from the history before it. Assets then follow their schedule"
          + " and the hedge's rules, and the grid takes up the rest at its tariff. What it cannot"
          + " take falls to stores, running generators and curtailment; the remainder is unserved,"
          + " as is planned shedding. Under self-consumption, stores take surplus and cover"
          + " deficits, and other assets are scheduled for flat prices. Perfect foresight plans the"
          + " same horizons with the metered values. The saving counts what is left in the stores"
          + " at the mean buying price. The bill with imbalance applies where a schedule binds: the"
          + " grid is billed as scheduled, and departures at the site's imbalance prices. A day without"
          + " a plan is planned without its hedge, or else run by self-consumption.";

  Document document() {
    List<Day> days = perfect.days();
    ZoneId zone = problem.horizon().start().getZone();
    String summary =
        "%d plans each, from %s to %s."
            .formatted(
                days.size(),
                days.get(0).start.atZone(zone).toLocalDate(),
                days.get(days.size() - 1).start.atZone(zone).toLocalDate());
    if (facts.gapShare() > 0) {
      summary +=
          " %s of the metered values are missing; the first strategy's forecast stands in for them."
              .formatted(Cells.percent(facts.gapShare()));
    }
    String money = " (" + problem.currency() + ")";
    return new Document(
        "Backtest of " + problem.name(),
        List.of(
            new Document.Text("", summary),
            new Document.Table(
                "Money in " + problem.currency(),
                List.of("Strategy", "Bill", "Saving", "Share kept", "Bill with imbalance"),
                all().stream().map(this::money).toList()),
            new Document.Table(
                "Reliability",
                List.of(
                    "Strategy",
                    "Unserved kWh",
                    "Periods served",
                    "Protection held",
                    "Off schedule kWh",
                    "Days without a plan"),
                all().stream().map(this::reliability).toList()),
            chart("Saving over self-consumption, so far", "Saving" + money, this::savings),
            chart("Bill of each day", "Bill" + money, life -> each(life, day -> day.bill)),
            chart("Unserved energy", "Energy (kWh)", life -> each(life, day -> day.unservedKwh)),
            new Document.Text("How to read it", READING)));
  }

  private List<Life> all() {
    return Stream.of(List.of(unplanned), lives, List.of(perfect)).flatMap(List::stream).toList();
  }

  private List<String> money(Life life) {
    double saving = last(savings(life));
    double most = last(savings(perfect));
    return List.of(
        life.label(),
        Cells.money(life.sum(day -> day.bill)),
        Cells.money(saving),
        Cells.percent(most > LEAST_SAVING ? saving / most : Double.NaN),
        Cells.money(scheduled(life, day -> day.bill + day.bindingExtra)));
  }

  private List<String> reliability(Life life) {
    return List.of(
        life.label(),
        Cells.number(life.sum(day -> day.unservedKwh), 1),
        Cells.percent(life.sum(day -> day.served) / life.sum(day -> day.sitePeriods)),
        Cells.percent(life.sum(day -> day.held) / life.sum(day -> day.protectedPeriods)),
        Cells.number(scheduled(life, day -> day.offScheduleKwh), 0),
        Cells.number(scheduled(life, day -> day.planned ? 0 : 1), 0));
  }

  /** A sum that means nothing without planning. */
  private double scheduled(Life life, ToDoubleFunction<Day> figure) {
    return life.equals(unplanned) ? Double.NaN : life.sum(figure);
  }

  /** The saving up to each day's end. */
  private double[] savings(Life life) {
    Map<String, Double> prices = new HashMap<>();
    for (Day day : life.days()) {
      day.buyPrices.forEach((site, p) -> prices.merge(site, p / life.days().size(), Double::sum));
    }
    double[] savings = new double[life.days().size()];
    double sum = 0;
    for (int d = 0; d < savings.length; d++) {
      sum += unplanned.days().get(d).cost(prices) - life.days().get(d).cost(prices);
      savings[d] = sum;
    }
    return savings;
  }

  private static double[] each(Life life, ToDoubleFunction<Day> figure) {
    return life.days().stream().mapToDouble(figure).toArray();
  }

  private static double last(double[] values) {
    return values[values.length - 1];
  }

  private Document.Chart chart(String title, String label, Function<Life, double[]> values) {
    double[] x = each(perfect, day -> (double) day.start.getEpochSecond());
    return new Document.Chart(
        title,
        "Day",
        label,
        problem.horizon().start().getZone(),
        all().stream()
            .map(
                life ->
                    new Document.Trace(
                        life.label(), Document.Style.LINE, x, values.apply(life), new double[0]))
            .toList());
  }
}
