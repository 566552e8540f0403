package org.gridpact.uncertainty.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Errors;
import org.osgi.service.component.annotations.Component;

/** Bertsimas and Sim's budget of uncertainty. */
@Component(property = Provider.TYPE + "=gamma")
public final class GammaSet implements UncertaintySet {
  @Override
  public Description describe() {
    return Description.of(
        "Only so many errors reach their bounds at once.",
        Budgets.GAMMA,
        Budgets.SCOPE,
        Errors.CONFIDENCE,
        RELIABILITY);
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    return Budgets.check(settings, Budgets.GAMMA);
  }

  @Override
  public Polyhedron shape(
      List<ErrorSource> errors, Settings settings, Horizon horizon, Control control) {
    Deviations deviations = new Deviations(errors, settings, control, false);
    // No row keeps an error's two shares from adding up to over 1: they would cancel, and the same
    // error is reached by one of them alone for less of the budget.
    List<Constraint> rows = new ArrayList<>();
    for (Budgets.Budget budget : Budgets.read(Budgets.GAMMA, errors, settings, horizon)) {
      if (budget.amount() < varying(budget, deviations)) {
        Expression used = budget.sum(deviations.harmful()).plus(budget.sum(deviations.helpful()));
        rows.add(used.atMost(budget.amount()));
      }
    }
    return deviations.within(rows);
  }

  @Override
  public Optional<Size> size(List<ErrorSource> errors, Settings settings, Horizon horizon) {
    return Optional.of(Budgets.size(errors, settings, horizon));
  }

  /** {@code 1 − Φ((ΣΓ − 1)/√n)}, for n independent errors that are symmetric within bounds. */
  @Override
  public OptionalDouble violationBound(
      List<ErrorSource> errors, Settings settings, Horizon horizon) {
    Deviations deviations = new Deviations(errors, settings, Control.NONE, false);
    double spent = 0;
    int count = 0;
    for (Budgets.Budget budget : Budgets.read(Budgets.GAMMA, errors, settings, horizon)) {
      int varying = varying(budget, deviations);
      spent += Math.min(budget.amount(), varying);
      count += varying;
    }
    return count == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(normalTail((spent - 1) / Math.sqrt(count)));
  }

  private static int varying(Budgets.Budget budget, Deviations deviations) {
    int count = 0;
    for (int i : budget.sources()) {
      for (int t = budget.from(); t < budget.to(); t++) {
        count += deviations.varies(i, t) ? 1 : 0;
      }
    }
    return count;
  }

  /** 1 − Φ(x) for x ≥ −1: a power series near the middle, a continued fraction in the tail. */
  private static double normalTail(double x) {
    double density = Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    double nested = x < 2 ? 1 : x;
    for (int k = 100; k > 0; k--) {
      nested = x < 2 ? 1 + nested * x * x / (2 * k + 1) : x + k / nested;
    }
    return x < 2 ? 0.5 - density * x * nested : density / nested;
  }
}
