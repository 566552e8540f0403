package org.gridpact.studies.claims;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.report.Document;
import org.gridpact.studies.replay.Cells;
import org.gridpact.studies.replay.Judge;
import org.gridpact.studies.replay.Verdict;

/** What does aversion to risk buy on days that the plan has not seen? */
record RiskClaim(Village village, Judge judge) {
  private static final Weather WEATHER = new Weather(0.8, 0.3, 1);
  private static final double CONFIDENCE = 0.9;

  List<Document.Block> test() {
    double[][][] samples = WEATHER.shares(2, 100, 31);
    Village.Variant variant = village.withSamples(samples[0], samples[1]);
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("No hedge", judge.judge(village.read(variant, "{}"), WEATHER.testDays())));
    List<Verdict.Costs> costs = new ArrayList<>();
    for (double weight : new double[] {0, 0.5, 10.0 / 11}) {
      String hedge =
          "{'hedge': {'type': 'cvar', 'confidence': %s, 'riskWeight': %s}}"
              .formatted(CONFIDENCE, weight);
      Verdict verdict = judge.judge(village.read(variant, hedge), WEATHER.testDays());
      costs.add(verdict.best());
      rows.add(row("riskWeight " + Cells.number(weight, 2), verdict));
    }
    double premium = costs.get(2).mean() - costs.get(0).mean();
    double relief = costs.get(0).cvar(CONFIDENCE) - costs.get(2).cvar(CONFIDENCE);
    return List.of(
        new Document.Text(
            "Risk-averse against risk-neutral",
            "Wang and others report that weighing CVaR ten times as much as the mean (riskWeight"
                + " 0.91) gives a dearer but more cautious schedule. Here the hedge cvar plans on"
                + " 100 days of solar and wind errors, and meets the test days with the best"
                + " recourse."),
        new Document.Table(
            "",
            List.of("Plan", "Mean cost", "Standard deviation", "CVaR at 90 %", "Unserved kWh"),
            rows),
        new Document.Text(
            "",
            "Against the neutral plan, the averse one adds %s to the mean day and takes %s off the dearest tenth, so the claim %s."
                .formatted(
                    Cells.money(premium),
                    Cells.money(relief),
                    premium > 0 && relief > 0 ? "stands" : "does not hold here")));
  }

  private static List<String> row(String label, Verdict verdict) {
    Verdict.Costs costs = verdict.best();
    return List.of(
        label,
        Cells.money(costs.mean()),
        Cells.money(costs.spread()),
        Cells.money(costs.cvar(CONFIDENCE)),
        Cells.number(costs.meanUnservedKwh(), 1));
  }
}
