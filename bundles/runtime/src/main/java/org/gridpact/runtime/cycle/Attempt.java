package org.gridpact.runtime.cycle;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Event;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.common.Worker;
import org.gridpact.runtime.store.Packed;
import org.gridpact.runtime.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * One run, in a thread of its own, so that a provider that hangs or throws holds up nothing else.
 * It changes nothing: the cycle decides what becomes of its result.
 */
final class Attempt implements Control {
  /** What a run gave. Without a plan, the run's message says why. */
  record Result(Run run, Store.Papers papers, @Nullable Case problem, @Nullable Plan plan) {}

  private final String trigger;
  private final Setup setup;
  private final Toolbox tools;
  private final Providers providers;
  private final Preparation preparation;
  private final Desk desk;
  private final Surroundings around;
  private final Instant started;
  private final long startedNanos = System.nanoTime();
  private final Thread thread;
  private volatile boolean cancelled;
  private volatile long cancelledNanos;
  private volatile String strategy;
  private volatile String stage = "reading the case";
  private volatile @Nullable Horizon rollingHorizon;
  private volatile @Nullable CompletableFuture<Packed> inputs;
  private volatile long previous;
  private volatile @Nullable Result result;

  Attempt(
      String trigger,
      Toolbox tools,
      Preparation preparation,
      Desk desk,
      Surroundings around,
      Runnable whenDone) {
    this.trigger = trigger;
    this.tools = tools;
    this.preparation = preparation;
    this.desk = desk;
    this.around = around;
    setup = desk.setup();
    strategy = desk.strategy();
    providers = tools.catalog.snapshot();
    started = around.now();
    thread =
        Worker.thread(
            "run",
            () -> {
              result = attempt();
              whenDone.run();
            });
  }

  void start() {
    thread.start();
  }

  private Result attempt() {
    try {
      return plan();
    } catch (InputException e) {
      return failure(Run.Outcome.BAD_INPUT, Surroundings.explain(e));
    } catch (NoPlanException e) {
      Run.Outcome outcome =
          switch (e.reason()) {
            case INFEASIBLE -> Run.Outcome.INFEASIBLE;
            case TIME_LIMIT -> Run.Outcome.TIME_LIMIT;
            case CANCELLED, FAILED -> Run.Outcome.FAILED;
          };
      return failure(outcome, Surroundings.explain(e));
    } catch (Throwable e) {
      StackTraceElement[] trace = e.getStackTrace();
      String where = trace.length == 0 ? "" : " in " + trace[0];
      return failure(Run.Outcome.FAILED, "The run failed" + where + ": " + Surroundings.explain(e));
    }
  }

  private Result plan() {
    CaseSource.Reading reading = setup.read(tools, providers, around.tuning(), started);
    Case read = reading.problem();
    boolean rolls = reading.rolls();
    rollingHorizon = rolls ? read.horizon() : null;
    strategy = tools.reader.write(read.strategy());
    desk.resolve(setup, strategy);
    stage = "forecasting";
    Case problem = preparation.complete(read, rolls, tools, providers, started, this);
    // Samples make the inputs large, so they are packed while the plan is solved.
    inputs =
        CompletableFuture.supplyAsync(
            () -> Packed.of(out -> out.write(tools.reader.write(problem))),
            packing -> Worker.thread("pack", packing).start());
    stage = "planning";
    Optional<Scheduler.Planned> last = preparation.previous(problem);
    previous = last.map(planned -> planned.run().id()).orElse(0L);
    Plan plan = Preparation.plan(problem, last, tools, providers, this);
    Packed written = Packed.of(out -> tools.format.writeJson(plan, out));
    Instant start = plan.horizon().start().toInstant();
    return new Result(
        new Run(0, started, age(), trigger, Run.Outcome.PLANNED, strategy, plan.objective(), ""),
        new Store.Papers(
            Objects.requireNonNull(inputs).join(), written, start, previous, setup.lastChange()),
        problem,
        plan);
  }

  private Result failure(Run.Outcome outcome, String message) {
    CompletableFuture<Packed> packing = inputs;
    Packed packed = packing == null ? null : packing.exceptionally(e -> null).join();
    return new Result(
        new Run(0, started, age(), trigger, outcome, strategy, null, message),
        new Store.Papers(packed, null, started, previous, setup.lastChange()),
        null,
        null);
  }

  /** The result of a run that is given up. */
  Result overdue() {
    return failure(
        Run.Outcome.TIME_LIMIT,
        "The run was given up after %.1f s, at the stage \"%s\". A provider may hang: choose another, or raise runLimitSeconds."
            .formatted(age().toMillis() / 1000.0, stage));
  }

  @Nullable Result result() {
    return result;
  }

  Duration age() {
    return Duration.ofNanos(System.nanoTime() - startedNanos);
  }

  /** Its horizon, if the case was read and rolls with the clock. */
  @Nullable Horizon rollingHorizon() {
    return rollingHorizon;
  }

  long lastChange() {
    return setup.lastChange();
  }

  /** Whether a service that it uses has left, or has been replaced. */
  boolean stale(@Nullable Toolbox current) {
    return !tools.equals(current) || providers.stale();
  }

  void cancel() {
    if (!cancelled) {
      cancelledNanos = System.nanoTime();
      cancelled = true;
    }
  }

  /** Interrupts a cancelled run that has had time to notice; returns whether it has ended. */
  boolean reap() {
    if (System.nanoTime() - cancelledNanos > TimeUnit.SECONDS.toNanos(2)) {
      thread.interrupt();
    }
    return !thread.isAlive();
  }

  void end() {
    cancel();
    Worker.end(thread, Duration.ofSeconds(2));
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void progress(String what, Map<String, Double> figures) {
    if (!cancelled) {
      stage = what;
      around.tell(Event.Kind.PROGRESS, what, figures);
    }
  }
}
