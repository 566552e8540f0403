package org.gridpact.engine.uncertainty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;

/** Finds each site's errors, and shapes its set where the hedge needs one. */
public final class Exposures {
  private Exposures() {}

  public static Map<String, Exposure> of(Case problem, Providers providers, Control control) {
    Choice hedge = problem.strategy().get(Strategy.Part.HEDGE);
    boolean needsSet =
        providers.get(Hedge.class, hedge.type(), hedge.settings().place()).needsSet();
    Map<String, Exposure> exposures = new HashMap<>();
    for (Site site : problem.sites()) {
      List<ErrorSource> errors = new ArrayList<>();
      for (Asset asset : site.assets()) {
        providers
            .get(ComponentModel.class, asset.type(), asset.settings().place())
            .uncertainty(asset, problem.horizon())
            .ifPresent(errors::add);
      }
      Polyhedron set = null;
      if (needsSet && !errors.isEmpty()) {
        Choice choice = problem.strategy().get(Strategy.Part.UNCERTAINTY);
        set =
            providers
                .get(UncertaintySet.class, choice.type(), choice.settings().place())
                .shape(errors, choice.settings(), problem.horizon(), control);
      }
      exposures.put(site.id(), new Exposure(site, errors, set));
    }
    return exposures;
  }
}
