package org.gridpact.studies.claims;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Study;
import org.gridpact.studies.replay.Judge;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Tests the claims of the papers that the sets and hedges come from. It takes no subjects. */
@Component(property = Provider.TYPE + "=claims")
public final class ClaimsStudy implements Study {
  private final Planner planner;
  private final CaseReader reader;

  @Activate
  public ClaimsStudy(@Reference Planner planner, @Reference CaseReader reader) {
    this.planner = planner;
    this.reader = reader;
  }

  @Override
  public Description describe() {
    return Description.of("Tests published claims about sets and hedges on a made-up microgrid.");
  }

  @Override
  public Document run(
      List<Subject> subjects, Settings settings, Providers providers, Control control) {
    Village village = new Village(reader, providers);
    Judge judge = new Judge(planner, providers, control);
    BudgetClaims budgets = new BudgetClaims(village, judge);
    List<Document.Block> blocks = new ArrayList<>();
    blocks.add(
        new Document.Text(
            "",
            "This page is written by ./gridpact claims --out docs/claims.md. Each claim is tested on"
                + " one made-up microgrid with a turbine, a battery and a grid connection, which pays"
                + " 1.10 EUR per kWh of shortage and 0.50 per kWh of surplus. Errors are normal, with"
                + " a sigma of 10 % of the forecast, and every plan is replayed on "
                + Weather.TEST_DAYS
                + " days of clean errors that it has not seen. That tests the papers'"
                + " conclusions, not their figures. The price of"
                + " robustness is how much a plan's cost exceeds that of a plan without a hedge."));
    blocks.addAll(new DensityClaim(village, judge).test());
    blocks.addAll(budgets.theta());
    blocks.addAll(new RiskClaim(village, judge).test());
    blocks.addAll(budgets.epsilon());
    return new Document("What the papers claim, measured", blocks);
  }
}
