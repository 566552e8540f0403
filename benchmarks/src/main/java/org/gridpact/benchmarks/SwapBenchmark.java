package org.gridpact.benchmarks;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Event;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.gridpact.harness.live.Live;

/**
 * From a change of strategy to the new active plan, beside the planner's own time for that plan.
 */
final class SwapBenchmark implements Benchmark {
  private static final int WARM_UPS = 6;
  private static final int RUNS = 25;

  @Override
  public void run(Figures figures) throws Exception {
    try (Scratch scratch = new Scratch();
        Live live = new Live(FrameworkKind.EQUINOX)) {
      live.serve(
          Product.example("three-microgrids"), scratch.folder(), Map.of("dispatchSeconds", 5));
      live.planned();
      String gamma = "'uncertainty': {'type': 'gamma', 'gamma': 1}";
      String rkde = "'uncertainty': {'type': 'rkde'}";
      measure(figures, live, "RKDE to Γ, margin", "'hedge': {'type': 'margin'}, " + rkde, gamma);
      measure(
          figures,
          live,
          "RKDE to Γ, adjustable",
          "'hedge': {'type': 'adjustable'}, " + rkde,
          gamma);
      measure(
          figures,
          live,
          "Central to ALADIN",
          "'coordinator': {'type': 'central'}",
          "'coordinator': {'type': 'aladin'}");
    }
  }

  /** The two are timed in turn, so that a change in the machine's load falls on both. */
  private static void measure(Figures figures, Live live, String name, String from, String to)
      throws Exception {
    Scheduler scheduler = live.scheduler();
    Planner planner = live.container().service(Planner.class);
    Catalog catalog = live.container().service(Catalog.class);
    double[] swaps = new double[RUNS];
    double[] alone = new double[RUNS];
    Semaphore plans = new Semaphore(0);
    try (AutoCloseable listening =
        scheduler.listen(event -> plans.release(event.kind() == Event.Kind.PLAN ? 1 : 0))) {
      for (int run = -WARM_UPS; run < RUNS; run++) {
        scheduler.changeStrategy(json(from), "benchmark");
        Plan before = live.planned().plan();
        plans.drainPermits();
        swaps[Math.max(0, run)] =
            Figures.medianSeconds(
                0,
                1,
                () -> {
                  scheduler.changeStrategy(json(to), "benchmark");
                  return plans.tryAcquire(5, TimeUnit.MINUTES);
                });
        Case problem = scheduler.inputs(live.planned().run().id()).orElseThrow();
        alone[Math.max(0, run)] =
            Figures.medianSeconds(
                0, 1, () -> planner.replan(problem, before, catalog.snapshot(), Control.NONE));
      }
    }
    figures.compare(
        name + ", median",
        1000 * Figures.median(swaps),
        "The plan alone",
        1000 * Figures.median(alone),
        "ms");
    // On a busy machine each hand-over between threads waits for a core; the best run shows it
    // least.
    figures.compare(
        name + ", best", 1000 * least(swaps), "The plan alone", 1000 * least(alone), "ms");
  }

  private static double least(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }

  private static String json(String parts) {
    return "{" + parts.replace('\'', '"') + "}";
  }
}
