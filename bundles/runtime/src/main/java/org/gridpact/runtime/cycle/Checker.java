package org.gridpact.runtime.cycle;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.common.Worker;

/** Finds out, before a change is made, whether a run could begin with it. */
final class Checker {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

  /** Stands in for a case that cannot be read just now, so that a strategy can still be checked. */
  private static final String STAND_IN =
      """
      {"format": 1, "name": "check", "currency": "EUR",
       "horizon": {"zone": "UTC", "step": "PT1H", "periods": 1},
       "sites": [{"id": "site", "assets": [{"id": "load", "type": "load", "powerKw": 0}]}]}""";

  private final Surroundings around;
  private final Supplier<Toolbox> toolbox;

  Checker(Surroundings around, Supplier<Toolbox> toolbox) {
    this.around = around;
    this.toolbox = toolbox;
  }

  /** Returns the strategy with its defaults, or throws why a run could not begin. */
  String all(Setup next) {
    return guarded(() -> check(next));
  }

  /**
   * As {@link #all}, but a case that was unreadable before, say for want of tomorrow's prices, does
   * not stand in the way of a sound strategy.
   */
  String strategy(Setup current, Setup next) {
    return guarded(
        () -> {
          try {
            return check(next);
          } catch (InputException refusal) {
            List<Fault> faults = readingFaults(next);
            if (faults.isEmpty() || !readingFaults(current).containsAll(faults)) {
              throw refusal;
            }
            faults =
                readingFaults(new Setup(new CaseSource(STAND_IN, null), next.writtenStrategy(), 0));
            if (!faults.isEmpty()) {
              throw new InputException(faults);
            }
            return next.writtenStrategy();
          }
        });
  }

  private String check(Setup candidate) {
    Toolbox tools = toolbox.get();
    Providers providers = tools.catalog.snapshot();
    Case problem = candidate.read(tools, providers, around.tuning(), around.now()).problem();
    tools.planner.check(problem, providers);
    return tools.reader.write(problem.strategy());
  }

  private List<Fault> readingFaults(Setup candidate) {
    Toolbox tools = toolbox.get();
    try {
      candidate.read(tools, tools.catalog.snapshot(), around.tuning(), around.now());
      return List.of();
    } catch (InputException e) {
      return e.faults();
    }
  }

  /** A provider that hangs in its own check would otherwise bar the change that replaces it. */
  private String guarded(Callable<String> check) {
    FutureTask<String> task = new FutureTask<>(check);
    Worker.thread("check", task).start();
    Duration patience = Collections.min(List.of(LONGEST_WAIT, around.tuning().runLimit()));
    try {
      return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof InputException refusal
          ? refusal
          : unchecked("a provider failed: " + Surroundings.explain(cause));
    } catch (TimeoutException e) {
      throw unchecked("a provider gave no answer in " + patience.toMillis() / 1000.0 + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw unchecked("it was interrupted");
    } finally {
      task.cancel(true);
    }
  }

  private static InputException unchecked(String why) {
    return new InputException(
        new Fault(
            Place.NOWHERE,
            "The change cannot be checked: " + why + ".",
            "Choose another provider, or try again."));
  }
}
