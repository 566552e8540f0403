package org.gridpact.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;

/**
 * ALADIN with its defaults beside the best of several ADMMs, to a gap of 1e-4, with adjustable
 * reserves. The system property {@code trading} names other case files to race.
 */
final class TradingBenchmark implements Benchmark {
  private static final String STRATEGY =
      """
      {"hedge": {"type": "adjustable"}, "uncertainty": {"type": "box", "phi": 0.2},
       "settlement": {"type": "nash"}, "coordinator": %s}
      """;
  private static final int RUNS = 5;
  private static final String ALADIN = "{\"type\": \"aladin\"}";
  private static final String ADMM =
      "{\"type\": \"admm\", \"penaltyFactor\": %s, \"adapt\": %s, \"maxRounds\": %d, \"timeLimitSeconds\": 3600}";

  /** Wall time flatters whoever runs while the machine is quiet, so processor time stands by it. */
  private record Result(Plan plan, double seconds, double processorSeconds) {
    int rounds() {
      return plan.coordination().rounds();
    }
  }

  @Override
  public void run(Figures figures) {
    String listed =
        System.getProperty(
            "trading",
            Product.example("three-microgrids") + File.pathSeparator + Product.example("feeder"));
    try (Container container = Container.start(FrameworkKind.EQUINOX)) {
      Providers providers = container.service(Catalog.class).snapshot();
      for (String path : listed.split(File.pathSeparator, -1)) {
        CaseFile file = container.service(CaseReader.class).open(Path.of(path));
        race(
            figures,
            coordinator ->
                timed(
                    container.service(Planner.class),
                    file.read(
                        providers,
                        ReadOptions.DEFAULT.withStrategy(STRATEGY.formatted(coordinator))),
                    providers));
      }
    }
  }

  private static void race(Figures figures, Function<String, Result> by) {
    Result admm = by.apply(ADMM.formatted(1, true, 1000));
    String name = admm.plan().name();
    figures.add(name + ", ADMM with its defaults", admm.rounds(), "rounds");
    String best = ADMM.formatted(1, true, 1000);
    String label = "ADMM, defaults";
    for (boolean adapt : new boolean[] {true, false}) {
      for (double factor : new double[] {0.125, 0.25, 0.5, 1, 2}) {
        String rival = ADMM.formatted(factor, adapt, admm.rounds());
        Result result = adapt && factor == 1 ? admm : by.apply(rival);
        if (result.plan().status() == Plan.Status.OPTIMAL && result.rounds() < admm.rounds()) {
          admm = result;
          best = rival;
          label = "ADMM, " + (adapt ? "adapting" : "fixed") + " penalty × " + factor;
        }
      }
    }
    List<Result> ours = new ArrayList<>();
    List<Result> theirs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      ours.add(by.apply(ALADIN));
      theirs.add(by.apply(best));
    }
    Result aladin = median(ours);
    admm = median(theirs);
    if (aladin.plan().status() != Plan.Status.OPTIMAL
        || admm.plan().status() != Plan.Status.OPTIMAL) {
      throw new IllegalStateException(
          name + " was left at gaps of " + aladin.plan().gap() + " and " + admm.plan().gap());
    }
    figures.compare(name + ", ALADIN", aladin.rounds(), label, admm.rounds(), "rounds");
    figures.compare(name + ", ALADIN", aladin.seconds(), label, admm.seconds(), "s");
    figures.compare(
        name + ", ALADIN",
        aladin.processorSeconds(),
        label,
        admm.processorSeconds(),
        "processor s");
    figures.compare(
        name + ", ALADIN",
        aladin.plan().coordination().bytes() / 1e3,
        label,
        admm.plan().coordination().bytes() / 1e3,
        "kB");
  }

  private static Result median(List<Result> runs) {
    return new Result(
        runs.get(0).plan(),
        Figures.median(runs.stream().mapToDouble(Result::seconds).toArray()),
        Figures.median(runs.stream().mapToDouble(Result::processorSeconds).toArray()));
  }

  private static Result timed(Planner planner, Case problem, Providers providers) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long work = system.getProcessCpuTime();
    long start = System.nanoTime();
    Plan plan = planner.plan(problem, providers, Control.NONE);
    return new Result(
        plan, (System.nanoTime() - start) / 1e9, (system.getProcessCpuTime() - work) / 1e9);
  }
}
