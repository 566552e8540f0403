package org.gridpact.studies.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.model.Case;
import org.gridpact.api.report.Document;
import org.gridpact.studies.replay.Cells;
import org.gridpact.studies.replay.Judge;
import org.gridpact.studies.replay.Verdict;

/** What do Γ and Θ promise, and what do they keep? */
record BudgetClaims(Village village, Judge judge) {
  private static final int ROOFS = 8;
  private static final Weather INDEPENDENT = new Weather(0, 0, Village.BOUND);

  /** Is the violation probability the same whatever Θ is? */
  List<Document.Block> theta() {
    Village.Variant variant =
        village.with(
            IntStream.range(0, ROOFS).mapToObj(k -> Village.solar("roof" + k, 45)).toList());
    Weather clouds = new Weather(0.8, 0.7, Village.BOUND);
    Verdict unhedged = judge.judge(village.read(variant, "{}"), INDEPENDENT.testDays());
    List<List<String>> rows = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    for (String set :
        List.of(
            "'gamma': 3, 'theta': 0",
            "'gamma': 3, 'theta': 1",
            "'gamma': 3, 'theta': 2",
            "'gamma': 1, 'theta': 0")) {
      Case problem = margin(variant, "'multiband', " + set);
      Verdict apart = judge.judge(problem, INDEPENDENT.testDays());
      Verdict together = judge.judge(problem, apart.plan(), clouds.testDays());
      verdicts.add(apart);
      rows.add(
          List.of(
              set.replace("'gamma':", "Γ =").replace("'theta':", "Θ ="),
              Cells.percent(apart.priceOfRobustness(unhedged)),
              Cells.percent(1 - apart.periodsHeld()),
              Cells.percent(1 - together.periodsHeld())));
    }
    double without = 1 - verdicts.get(0).periodsHeld();
    double with = 1 - verdicts.get(2).periodsHeld();
    return List.of(
        new Document.Text(
            "What Θ saves and what it risks",
            "Nammouchi and others (2023) report that counting on Θ helpful deviations lowers the"
                + " price of robustness and leaves the chance of a violation unchanged. Here eight"
                + " equal solar roofs have bounds of 20 %, and the hedge is margin. Their errors are"
                + " independent, or correlated by 0.7 as under one sky. Night hours count as held."),
        new Document.Table(
            "",
            List.of(
                "Budgets", "Price of robustness", "Periods violated, independent", "Under one sky"),
            rows),
        new Document.Text(
            "",
            ("Θ = 2 takes the price of robustness from %s to %s, and violations from %s to %s of"
                    + " periods, so the claim %s. Lowering Γ by as much gives %s and %s.")
                .formatted(
                    rows.get(0).get(1),
                    rows.get(2).get(1),
                    rows.get(0).get(2),
                    rows.get(2).get(2),
                    with > without + 0.005 ? "of an unchanged risk is wrong" : "stands",
                    rows.get(3).get(1),
                    rows.get(3).get(2))));
  }

  /** Does Bertsimas and Sim's bound hold for an hour, or for errors that persist? */
  List<Document.Block> epsilon() {
    Village.Variant variant = village.with(List.of(Village.wind()));
    Weather persistent = new Weather(0.8, 0, Village.BOUND);
    List<List<String>> rows = new ArrayList<>();
    int[] broken = new int[3];
    for (double gamma : new double[] {0, 0.25, 0.5, 0.75, 1}) {
      Case problem = margin(variant, "'gamma', 'gamma': " + gamma);
      Verdict apart = judge.judge(problem, INDEPENDENT.testDays());
      Verdict.Held held = apart.sites().get(0);
      Verdict.Held lasting =
          judge.judge(problem, apart.plan(), persistent.testDays()).sites().get(0);
      double bound = judge.violationBound(problem, held.site()).orElseThrow();
      double[] rates = {1 - held.sums(), 1 - lasting.sums(), 1 - held.periods()};
      List<String> row = new ArrayList<>(List.of(Cells.number(gamma, 2), Cells.chance(bound)));
      for (int k = 0; k < rates.length; k++) {
        row.add(Cells.chance(rates[k]));
        broken[k] += rates[k] > bound ? 1 : 0;
      }
      rows.add(row);
    }
    return List.of(
        new Document.Text(
            "The bound ε of a Γ set",
            "Hussain and others (2016) give each Γ a chance of violation ε = 1 − Φ((ΣΓ − 1)/√n)."
                + " The column ε is theirs for one source and n = 24, worked out anew. Here that"
                + " source is a wind turbine with bounds of 20 %, and the hedge is margin."),
        new Document.Table(
            "",
            List.of(
                "Γ",
                "ε",
                "Day's sum exceeded, independent hours",
                "Day's sum exceeded, hours correlated by 0.8",
                "Single hours exceeded"),
            rows),
        new Document.Text(
            "",
            ("Of these %s budgets, ε is exceeded at %s by the day's sum of independent errors, which"
                    + " is all that it bounds. It is exceeded at %s once errors persist, and at %s"
                    + " by the rate of single hours, in which power has to balance.")
                .formatted(rows.size(), broken[0], broken[1], broken[2])));
  }

  private Case margin(Village.Variant variant, String set) {
    return village.read(
        variant, "{'hedge': {'type': 'margin'}, 'uncertainty': {'type': " + set + "}}");
  }
}
