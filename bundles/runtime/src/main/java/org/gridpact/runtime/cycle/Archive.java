package org.gridpact.runtime.cycle;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gridpact.api.InputException;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Scheduler.Planned;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.store.Packed;
import org.gridpact.runtime.store.Store;
import org.gridpact.runtime.store.StoreException;
import org.jspecify.annotations.Nullable;

/** The active plan, and stored runs as plans and cases. Thread-safe. */
final class Archive {
  /** A run whose state a later one starts from. */
  record Earlier(Case problem, Plan plan) {}

  private final Store store;
  private final Surroundings around;

  /** The last few runs, since each replan needs one of them and reading one back is slow. */
  private final Map<Long, Earlier> recent = new ConcurrentHashMap<>();

  private volatile @Nullable Planned active;

  Archive(Store store, Surroundings around) {
    this.store = store;
    this.around = around;
  }

  Optional<Planned> active() {
    return Optional.ofNullable(active);
  }

  /** The active run with its inputs, unless it was restored. */
  Optional<Earlier> latest() {
    return active().map(planned -> recent.get(planned.run().id()));
  }

  /** Brings back the plan that was active when the scheduler last ended. */
  synchronized void restore(Toolbox tools) {
    if (active == null) {
      try {
        active =
            store.latestPlanned(Instant.MAX).flatMap(run -> plan(run.id(), tools)).orElse(null);
      } catch (InputException | StoreException | UncheckedIOException e) {
        Surroundings.warn("The last plan cannot be restored: " + Surroundings.explain(e));
      }
    }
  }

  /** Stores a run that ended without a plan. */
  void record(Run run, Store.Papers papers) {
    store.add(run, papers, around.tuning().retention());
  }

  /** Stores a plan, and only then makes it the active one. */
  synchronized Planned activate(Run run, Store.Papers papers, Case problem, Plan plan) {
    Planned planned = new Planned(store.add(run, papers, around.tuning().retention()), plan);
    long base = store.latestPlanned(papers.horizonStart()).map(Run::id).orElse(0L);
    recent.keySet().retainAll(Set.of(base));
    recent.put(planned.run().id(), new Earlier(problem, plan));
    active = planned;
    return planned;
  }

  Optional<Planned> plan(long id, Toolbox tools) {
    return active()
        .filter(planned -> planned.run().id() == id)
        .or(() -> store.run(id).flatMap(run -> store.plan(id).map(p -> read(run, p, tools))));
  }

  private static Planned read(Run run, Packed packed, Toolbox tools) {
    try (Reader in = packed.open()) {
      return new Planned(run, tools.format.readJson(in, "the plan of run " + run.id()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A run's inputs, with the strategy parts that the JSON names in place of its own. */
  Optional<Case> inputs(long id, Toolbox tools, Providers providers, String strategy) {
    Earlier known = recent.get(id);
    if (known != null) {
      return Optional.of(known.problem());
    }
    return store
        .inputs(id)
        .map(
            packed ->
                tools
                    .reader
                    .openConfined(packed.text(), "run " + id, around.tuning().casesFolder())
                    .read(providers, ReadOptions.DEFAULT.withStrategy(strategy)));
  }

  /** The newest run of this case that began before it, if there is one. */
  Optional<Earlier> before(Case next, Toolbox tools, Providers providers, List<String> warnings) {
    long id = store.latestPlanned(next.horizon().start().toInstant()).map(Run::id).orElse(0L);
    Earlier known = recent.get(id);
    if (known != null) {
      return Optional.of(known).filter(earlier -> earlier.plan().name().equals(next.name()));
    }
    try {
      return plan(id, tools)
          .map(Planned::plan)
          .filter(plan -> plan.name().equals(next.name()))
          .map(
              plan ->
                  new Earlier(
                      inputsOrNext(id, plan.horizon().periods(), next, tools, providers, warnings),
                      plan));
    } catch (InputException | UncheckedIOException e) {
      warnings.add(
          "Run %d cannot be read, so no planned state is carried over from it: %s"
              .formatted(id, Surroundings.explain(e)));
      return Optional.empty();
    }
  }

  private Case inputsOrNext(
      long id, int periods, Case next, Toolbox tools, Providers providers, List<String> warnings) {
    try {
      // Only its assets matter, and the algorithms that it used may be gone.
      return inputs(id, tools, providers, tools.reader.write(next.strategy())).orElse(next);
    } catch (InputException e) {
      if (next.horizon().periods() < periods) {
        throw e;
      }
      warnings.add(
          "The inputs of run %d cannot be read, so the state is carried over from its plan alone: %s"
              .formatted(id, e.getMessage()));
      return next;
    }
  }
}
