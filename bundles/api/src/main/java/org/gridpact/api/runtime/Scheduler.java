package org.gridpact.api.runtime;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridpact.api.Control;
import org.gridpact.api.InputException;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Service: keeps a plan active, replans, and dispatches. Thread-safe. Reading never waits for a
 * solve. A change is checked first ({@link InputException}, with nothing changed), is on disk when
 * the call returns, and starts a new run. {@code who} is recorded in the history.
 */
@ProviderType
public interface Scheduler {
  Status status();

  /** The plan that dispatch follows. Only a validated plan replaces it. */
  Optional<Planned> active();

  /** Starts a run now, in place of one that is under way. */
  void planNow(String who);

  /** The case as its author wrote it; empty until there is one. */
  Optional<String> caseDocument();

  /** Replaces the case. It can read only files in the folder {@code cases} of the data folder. */
  void replaceCase(String json, String who);

  /** The strategy that the next run uses, as a JSON object of parts. */
  String strategy();

  /**
   * Replaces the parts that a JSON object names. They then come before the case's own. A part that
   * is {@code null} goes back to the case's.
   */
  Change changeStrategy(String json, String who);

  /** Goes back to the strategy as it was before a change. */
  Change undo(long change, String who);

  /** Turns control of the equipment on or off. While it is off, set-points are only advice. */
  void enableDispatch(boolean enabled, String who);

  Dispatch dispatch();

  /** Planned beside measured power over the last day, for every asset that is measured. */
  List<Dispatch.Track> tracks();

  /** Stored runs with an id below {@code before}, newest first. */
  List<Run> runs(long before, int limit);

  /** Stored changes with an id below {@code before}, newest first. */
  List<Change> changes(long before, int limit);

  /** A stored run that ended with a plan. */
  Optional<Planned> plan(long run);

  /**
   * What a stored run planned from: forecasts, state and strategy included.
   *
   * @throws InputException if a provider that it names is not installed
   */
  Optional<Case> inputs(long run);

  /** Plans a stored run again, in the caller's thread. Nothing is stored or changed. */
  Trial replay(long run, Control control);

  /**
   * Plans in the caller's thread. Nothing is stored or changed.
   *
   * @param caseJson read as by {@link #replaceCase}; null for the current case and state
   * @param strategyJson the parts to replace
   * @throws NoPlanException with the reason in the user's terms
   */
  Trial whatIf(@Nullable String caseJson, String strategyJson, Control control);

  /** Calls the listener, which must be quick, with every event until closed. */
  AutoCloseable listen(Consumer<Event> listener);

  /** A stored run and its plan. */
  record Planned(Run run, Plan plan) {}

  /** A plan that was made on the side, and what it was planned from. */
  record Trial(Case problem, Plan plan) {}
}
