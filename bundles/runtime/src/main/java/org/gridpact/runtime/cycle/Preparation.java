package org.gridpact.runtime.cycle;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.dispatch.Dispatcher;

/** Turns what operators have set up into the case that a run plans now. Thread-safe. */
final class Preparation {
  private final Archive archive;
  private final Dispatcher dispatcher;
  private final Surroundings around;
  private final Histories histories;

  Preparation(Archive archive, Dispatcher dispatcher, Surroundings around) {
    this.archive = archive;
    this.dispatcher = dispatcher;
    this.around = around;
    histories = new Histories(dispatcher, around);
  }

  /** The case that was read, with its starting state and its forecasts. */
  Case complete(
      Case read, boolean rolls, Toolbox tools, Providers providers, Instant now, Control control) {
    Horizon horizon = read.horizon();
    Instant start = horizon.start().toInstant();
    List<String> warnings = new ArrayList<>(read.warnings());
    // What is measured now says nothing of a fixed start that lies at another time.
    boolean live = rolls || (!now.isBefore(start) && now.isBefore(horizon.time(1).toInstant()));
    Archive.Earlier earlier =
        rolls ? archive.before(read, tools, providers, warnings).orElse(null) : null;
    if (earlier != null) {
      Horizon then = earlier.plan().horizon();
      if (then.time(then.periods()).toInstant().isBefore(start)) {
        warnings.add(
            "The last plan ended at %s. What is not measured starts from the state it had then."
                .formatted(then.label(then.periods())));
      }
    }
    Archive.Earlier running =
        archive
            .latest()
            .filter(run -> run.plan().name().equals(read.name()))
            .filter(run -> run.plan().horizon().start().toInstant().equals(start))
            .orElse(null);
    Set<String> following = dispatcher.controlled();
    Carryover carryover = new Carryover(horizon, providers, dispatcher, now, warnings);
    List<Site> sites = new ArrayList<>();
    for (Site site : read.sites()) {
      List<Asset> assets = new ArrayList<>();
      for (Asset asset : site.assets()) {
        control.throwIfCancelled();
        Settings settings =
            live
                ? carryover.start(
                    site.id(), asset, earlier, following.contains(site.id()) ? running : null)
                : asset.settings();
        assets.add(asset.withSettings(histories.fill(settings, horizon, warnings)));
      }
      sites.add(site.withAssets(assets));
    }
    Case started =
        new Case(
            read.name(),
            read.description(),
            read.currency(),
            horizon,
            sites,
            read.links(),
            read.strategy(),
            warnings);
    return tools.planner.forecast(started, providers, control);
  }

  /** The active plan, if a new plan of this case should stay close to it. */
  Optional<Scheduler.Planned> previous(Case problem) {
    return archive.active().filter(active -> active.plan().name().equals(problem.name()));
  }

  /** Plans on the side, from the state that a run would start from now. */
  Scheduler.Trial trial(Setup setup, Toolbox tools, Control control) {
    Providers providers = tools.catalog.snapshot();
    Instant now = around.now();
    CaseSource.Reading read = setup.read(tools, providers, around.tuning(), now);
    Case problem = complete(local(read.problem()), read.rolls(), tools, providers, now, control);
    return new Scheduler.Trial(
        problem, plan(problem, previous(problem), tools, providers, control));
  }

  /** The case, unless planning it would make sites on other machines take the plan for real. */
  static Case local(Case problem) {
    for (Site site : problem.sites()) {
      if (site.remote()) {
        throw new InputException(
            new Fault(
                site.place(),
                "The site " + site.id() + " is remote, and would take a trial for a real run.",
                "Try a case in which every site is local."));
      }
    }
    return problem;
  }

  static Plan plan(
      Case problem,
      Optional<Scheduler.Planned> previous,
      Toolbox tools,
      Providers providers,
      Control control) {
    return previous.isEmpty()
        ? tools.planner.plan(problem, providers, control)
        : tools.planner.replan(problem, previous.get().plan(), providers, control);
  }
}
