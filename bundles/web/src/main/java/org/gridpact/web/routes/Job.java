package org.gridpact.web.routes;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridpact.api.Control;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Problem;
import org.jspecify.annotations.Nullable;

/** One what-if run. Every step of it is published as an event. */
final class Job implements Control {
  enum State {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
  }

  private final long id;
  private final Instant created = Instant.now();
  private final EventStreams events;
  private volatile State state = State.QUEUED;
  private String stage = "";
  private Map<String, Double> figures = Map.of();
  private Scheduler.@Nullable Trial trial;
  private @Nullable Problem problem;

  Job(long id, EventStreams events) {
    this.id = id;
    this.events = events;
  }

  long id() {
    return id;
  }

  State state() {
    return state;
  }

  boolean unfinished() {
    State now = state;
    return now == State.QUEUED || now == State.RUNNING;
  }

  synchronized Optional<Scheduler.Trial> trial() {
    return Optional.ofNullable(trial);
  }

  void run(Function<Control, Scheduler.Trial> work) {
    if (!move(State.RUNNING, null, null)) {
      return;
    }
    try {
      move(State.DONE, work.apply(this), null);
    } catch (RuntimeException | Error failure) {
      // Even a provider's Error must end the job, or it would hold its place in the queue for good.
      move(State.FAILED, null, Problem.of(failure));
    }
  }

  void cancel() {
    move(State.CANCELLED, null, null);
  }

  private synchronized boolean move(
      State next, Scheduler.@Nullable Trial result, @Nullable Problem failure) {
    if (!unfinished()) {
      return false;
    }
    trial = result;
    problem = failure;
    state = next;
    events.publish("job", json());
    return true;
  }

  @Override
  public boolean cancelled() {
    return state == State.CANCELLED;
  }

  @Override
  public synchronized void progress(String latestStage, Map<String, Double> latestFigures) {
    if (state == State.RUNNING) {
      stage = latestStage;
      figures = new TreeMap<>(latestFigures);
      events.publish("job", json());
    }
  }

  synchronized JsonObject json() {
    return Json.object(
        "id",
        id,
        "state",
        state,
        "created",
        created,
        "stage",
        stage,
        "figures",
        figures,
        "objective",
        trial == null ? null : trial.plan().objective(),
        "problem",
        problem == null ? null : problem.json());
  }
}
