package org.gridpact.uncertainty.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Errors;
import org.osgi.service.component.annotations.Component;

/** A budget on harmful deviations, and a floor under helpful ones. */
@Component(property = Provider.TYPE + "=multiband")
public final class MultibandSet implements UncertaintySet {
  private static final Setting THETA =
      Budgets.setting("theta", "How many errors, at least, are at their helpful bound.").orElse(0);

  @Override
  public Description describe() {
    return Description.of(
        "At most gamma errors are harmful at once, and at least theta are helpful.",
        Budgets.GAMMA,
        THETA,
        Budgets.SCOPE,
        Errors.CONFIDENCE,
        RELIABILITY);
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    return Budgets.check(settings, Budgets.GAMMA, THETA);
  }

  @Override
  public Polyhedron shape(
      List<ErrorSource> errors, Settings settings, Horizon horizon, Control control) {
    Deviations deviations = new Deviations(errors, settings, control, true);
    List<Constraint> rows = new ArrayList<>();
    for (Budgets.Budget budget : Budgets.read(Budgets.GAMMA, errors, settings, horizon)) {
      rows.add(budget.sum(deviations.harmful()).atMost(budget.amount()));
    }
    for (Budgets.Budget floor : Budgets.read(THETA, errors, settings, horizon)) {
      rows.add(floor.sum(deviations.helpful()).atLeast(Math.min(floor.amount(), floor.errors())));
    }
    for (int i = 0; i < errors.size(); i++) {
      for (int t = 0; t < horizon.periods(); t++) {
        rows.add(deviations.harmful()[i][t].plus(deviations.helpful()[i][t]).atMost(1));
      }
    }
    return deviations.within(rows);
  }

  @Override
  public Optional<Size> size(List<ErrorSource> errors, Settings settings, Horizon horizon) {
    return Optional.of(Budgets.size(errors, settings, horizon));
  }
}
