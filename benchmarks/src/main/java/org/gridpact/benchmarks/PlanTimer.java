package org.gridpact.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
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
import org.gridpact.harness.ShippedCommand;

/** Times whole plans, from a case in memory to a validated and settled plan, in one container. */
final class PlanTimer implements AutoCloseable {
  /** A plan's median wall time, its mean processor time over all threads, and its cost. */
  record Timing(double seconds, double processorSeconds, double objective) {
    /** Adds both times. Processor time holds up better on a busy machine. */
    void compare(Figures figures, String figure, String baseline, Timing other) {
      figures.compare(figure, seconds, baseline, other.seconds, "s");
      figures.compare(
          figure + ", processor", processorSeconds, baseline, other.processorSeconds, "s");
    }
  }

  private final Container container = Container.start(FrameworkKind.EQUINOX);

  /** Times some runs with a solver, after some that are not timed. */
  Timing time(CaseFile file, String solver, int warmUps, int runs) throws Exception {
    Providers providers = container.service(Catalog.class).snapshot();
    Planner planner = container.service(Planner.class);
    String strategy = "{\"solver\": {\"type\": \"" + solver + "\", \"timeLimitSeconds\": 1800}}";
    Case problem = file.read(providers, ReadOptions.DEFAULT.withStrategy(strategy));
    double[] objective = new double[1];
    Callable<Plan> work =
        () -> {
          Plan plan = planner.plan(problem, providers, Control.NONE);
          if (plan.status() != Plan.Status.OPTIMAL) {
            throw new IllegalStateException(problem.name() + " is not optimal with " + solver);
          }
          objective[0] = plan.objective();
          return plan;
        };
    for (int i = 0; i < warmUps; i++) {
      work.call();
    }
    double before = processorSeconds();
    double seconds = Figures.medianSeconds(0, runs, work);
    return new Timing(seconds, (processorSeconds() - before) / runs, objective[0]);
  }

  private static double processorSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(d -> d.toNanos() / 1e9)
        .orElse(Double.NaN);
  }

  /** Times plans with {@code conic}, which an earlier race has warmed up. */
  Timing time(String json, int runs) throws Exception {
    return time(open(json), "conic", 0, runs);
  }

  /** Adds {@code conic} beside {@code highs}, once they agree, and gives the former. */
  Timing race(Figures figures, String name, CaseFile file) throws Exception {
    Timing conic = time(file, "conic", 8, 5);
    Timing highs = time(file, "highs", 0, 1);
    if (Math.abs(conic.objective() - highs.objective()) > 1e-4 * Math.abs(highs.objective())) {
      throw new IllegalStateException(name + ": conic gives " + conic + ", and highs " + highs);
    }
    conic.compare(figures, name + ", conic", "highs", highs);
    return conic;
  }

  /** Races the case files that a system property lists, separated by commas. */
  void raceListed(Figures figures, String property) throws Exception {
    for (String name : System.getProperty(property, "").split(",", -1)) {
      if (!name.isBlank()) {
        Path file = Path.of(name);
        race(figures, "" + file.getFileName(), container.service(CaseReader.class).open(file));
      }
    }
  }

  CaseFile open(String json) {
    return container.service(CaseReader.class).openConfined(json, "made.json", Path.of("."));
  }

  /** The wall time of the whole {@code plan} command in a small heap. It must succeed. */
  static double commandSeconds(String json, int heapMegabytes) throws Exception {
    Path file = Files.createTempFile("gridpact-benchmark", ".json");
    try {
      Files.writeString(file, json);
      ProcessBuilder command =
          ShippedCommand.builder(
              Product.root(), "plan", file, "--solver", "conic:timeLimitSeconds=1800");
      command.environment().put("GRIDPACT_JAVA_OPTS", "-Xmx" + heapMegabytes + "m");
      long start = System.nanoTime();
      ShippedCommand.Result result = ShippedCommand.run(command);
      if (result.exitCode() != 0) {
        throw new IllegalStateException("In " + heapMegabytes + " MB: " + result.err());
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      Files.delete(file);
    }
  }

  @Override
  public void close() {
    container.close();
  }
}
