package org.gridpact.api.engine;

import org.gridpact.api.Control;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.program.SolverSession;
import org.osgi.annotation.versioning.ProviderType;

/** Service: plans and validates. Thread-safe. */
@ProviderType
public interface Planner {
  /**
   * Plans a case. The plan has passed {@link #validate}.
   *
   * @throws InputException if the case and its strategy do not fit together
   * @throws NoPlanException with the reason in the user's terms
   */
  Plan plan(Case problem, Providers providers, Control control);

  /** As {@link #plan}, and among plans of equal cost stays closest to the previous one. */
  Plan replan(Case problem, Plan previous, Providers providers, Control control);

  /**
   * Throws the {@link InputException} that {@link #plan} would if the strategy does not fit the
   * case, as far as that shows without forecasting, fitting or solving.
   */
  void check(Case problem, Providers providers);

  /** The case with every power that was to be forecast replaced by its forecast and errors. */
  Case forecast(Case problem, Providers providers, Control control);

  /** Rechecks a plan's limits, balance, protection and bill without the model or its solver. */
  Validation validate(Case problem, Plan plan, Providers providers);

  /** A session that takes any program, whatever the chosen solver itself takes. */
  SolverSession solver(Choice solver, Providers providers, Control control);
}
