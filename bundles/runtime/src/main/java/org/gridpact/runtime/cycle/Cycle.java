package org.gridpact.runtime.cycle;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.gridpact.api.Horizon;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Event;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Status;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.common.Worker;
import org.gridpact.runtime.store.StoreException;
import org.jspecify.annotations.Nullable;

/** Starts runs when they are asked for or due, one at a time, and acts on how they end. */
final class Cycle implements Desk.Gate {
  private static final Duration TICK = Duration.ofMillis(500);
  private static final Duration LONGEST_INTERVAL = Duration.ofMinutes(15);
  private static final Duration RETRY = Duration.ofMinutes(1);
  private static final String CLOCK = "clock";

  /** Bundles come and go in bursts, and a run in the middle of one would only fail. */
  private static final Duration SETTLING = Duration.ofMillis(250);

  /** Each run that never ends keeps its thread and its memory. */
  private static final int MOST_STUCK = 3;

  private final Archive archive;
  private final Preparation preparation;
  private final Surroundings around;
  private final Supplier<Desk> desk;
  private final Worker worker;

  /** Held while a change is made or a plan activated, so that the two have an order. */
  private final Object gate = new Object();

  private final List<Attempt> abandoned = new ArrayList<>();
  private volatile @Nullable Toolbox tools;
  private volatile @Nullable Attempt attempt;
  private @Nullable String pending;
  private long pendingNanos;
  private Instant lastStart = Instant.EPOCH;
  private volatile @Nullable Instant nextRun;
  private volatile Status status;

  Cycle(Archive archive, Preparation preparation, Surroundings around, Supplier<Desk> desk) {
    this.archive = archive;
    this.preparation = preparation;
    this.around = around;
    this.desk = desk;
    status = new Status(Status.State.PLANNING, "Starting.", around.now(), around.now(), null);
    worker = new Worker("cycle", this::step, this::endRuns);
  }

  void start() {
    worker.start();
  }

  void stop() {
    worker.stop();
  }

  Status status() {
    Status last = status;
    return new Status(last.state(), last.reason(), last.since(), around.now(), nextRun);
  }

  @Nullable Toolbox tools() {
    return tools;
  }

  void use(@Nullable Toolbox changed) {
    tools = changed;
  }

  /** Asks for a run after the one under way, once things have settled. */
  void later(String trigger) {
    request(trigger, SETTLING);
  }

  /** Asks for a run in place of the one under way. */
  void now(String trigger) {
    synchronized (gate) {
      Attempt current = attempt;
      if (current != null) {
        current.cancel();
      }
      request(trigger, Duration.ZERO);
    }
  }

  @Override
  public Change pass(String trigger, Supplier<Change> change) {
    synchronized (gate) {
      Change made = change.get();
      now(trigger);
      return made;
    }
  }

  private synchronized void request(String trigger, Duration delay) {
    if (pending == null || delay.isZero()) {
      pending = trigger;
      pendingNanos = System.nanoTime() + delay.toNanos();
      set(Status.State.PLANNING, "Planning: " + trigger + ".");
    }
    worker.wake();
  }

  private Duration step() {
    abandoned.removeIf(Attempt::reap);
    synchronized (gate) {
      Attempt current = attempt;
      if (current != null) {
        supervise(current);
      }
      if (attempt == null) {
        return begin();
      }
    }
    return TICK;
  }

  private void supervise(Attempt current) {
    Attempt.Result result = current.result();
    if (current.cancelled() || current.stale(tools)) {
      abandon(current);
      later("a provider in use left");
    } else if (result != null) {
      attempt = null;
      conclude(current, result);
    } else if (current.age().compareTo(around.tuning().runLimit()) > 0) {
      abandon(current);
      conclude(current, current.overdue());
    }
  }

  private void abandon(Attempt current) {
    current.cancel();
    abandoned.add(current);
    attempt = null;
  }

  /** Starts a run if one is due; returns how long to sleep. */
  private synchronized Duration begin() {
    Instant due = nextRun;
    Instant now = around.now();
    // A clock that is set back would otherwise leave the next run far away, and the plan in the
    // future.
    boolean setBack = now.isBefore(lastStart.minus(RETRY));
    if (pending == null && due != null && (setBack || !now.isBefore(due))) {
      request(CLOCK, Duration.ZERO);
    }
    String trigger = pending;
    long waitNanos = pendingNanos - System.nanoTime();
    if (trigger == null || waitNanos > 0) {
      return trigger == null ? TICK : Duration.ofNanos(waitNanos);
    }
    pending = null;
    lastStart = now;
    Toolbox toolbox = tools;
    Setup setup = desk.get().setup();
    if (setup.source() == null) {
      nextRun = null;
      set(Status.State.IDLE, "There is no case yet. Configure a caseFile, or send a case.");
    } else if (toolbox == null) {
      nextRun = null;
      set(Status.State.BLOCKED, Surroundings.explain(Toolbox.missing()));
    } else if (trigger.equals(CLOCK) && stuck(setup) >= MOST_STUCK) {
      nextRun = around.now().plus(RETRY);
      set(
          Status.State.FAILED,
          MOST_STUCK
              + " runs of this strategy have hung and cannot be ended, so the clock starts no more."
              + " Choose another provider, or replace its bundle.");
    } else {
      Attempt next = new Attempt(trigger, toolbox, preparation, desk.get(), around, worker::wake);
      next.start();
      attempt = next;
    }
    return TICK;
  }

  private long stuck(Setup setup) {
    return abandoned.stream()
        .filter(old -> old.lastChange() == setup.lastChange() && !old.stale(tools))
        .count();
  }

  private void conclude(Attempt ended, Attempt.Result result) {
    Run run = result.run();
    Case problem = result.problem();
    Plan plan = result.plan();
    Status.State state =
        run.outcome() == Run.Outcome.BAD_INPUT ? Status.State.BLOCKED : Status.State.FAILED;
    String reason = run.message();
    try {
      if (problem != null && plan != null) {
        long id = archive.activate(run, result.papers(), problem, plan).run().id();
        state = Status.State.READY;
        reason =
            String.format(
                Locale.ROOT,
                "Run %d gave the active plan: %.2f %s from %s to %s.",
                id,
                plan.objective(),
                plan.currency(),
                plan.horizon().label(0),
                plan.horizon().label(plan.horizon().periods()));
        around.tell(
            Event.Kind.PLAN, reason, Map.of("run", (double) id, "objective", plan.objective()));
      } else {
        archive.record(run, result.papers());
      }
    } catch (StoreException e) {
      reason = (reason + " The run cannot be stored. " + e.getMessage()).strip();
    }
    nextRun = schedule(run, ended.rollingHorizon(), state == Status.State.READY);
    synchronized (this) {
      if (pending == null) {
        set(state, reason);
      }
    }
  }

  /**
   * When the clock next starts a run: at the next tick of the interval from the horizon's start.
   */
  private @Nullable Instant schedule(Run run, @Nullable Horizon horizon, boolean planned) {
    Duration interval = around.tuning().replan();
    if (horizon == null) {
      // A fixed horizon is planned once, unless that failed for a reason that may pass.
      Duration retry = interval.isZero() ? RETRY : interval;
      return planned || run.outcome() == Run.Outcome.INFEASIBLE ? null : around.now().plus(retry);
    }
    if (interval.isZero()) {
      interval = Collections.min(List.of(horizon.step(), LONGEST_INTERVAL));
    }
    Instant origin = horizon.start().truncatedTo(ChronoUnit.DAYS).toInstant();
    long passed = Duration.between(origin, run.started()).dividedBy(interval);
    return origin.plus(interval.multipliedBy(passed + 1));
  }

  private void set(Status.State state, String reason) {
    Status old = status;
    if (state != old.state() || !reason.equals(old.reason())) {
      Instant now = around.now();
      status = new Status(state, reason, state == old.state() ? old.since() : now, now, null);
      if (state == Status.State.BLOCKED || state == Status.State.FAILED) {
        Surroundings.warn(reason);
      }
      around.tell(Event.Kind.STATUS, reason, Map.of());
    }
  }

  private void endRuns() {
    Attempt current = attempt;
    if (current != null) {
      abandon(current);
    }
    abandoned.forEach(Attempt::end);
  }
}
