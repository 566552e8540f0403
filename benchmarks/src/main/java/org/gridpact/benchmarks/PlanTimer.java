package org.gridpact.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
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
  /** A plan's wall time and its cost. */
  record Timing(double seconds, double objective) {}

  private final Container container = Container.start(FrameworkKind.EQUINOX);

  /** The median of some runs with a solver, after some that are not timed. */
  Timing time(CaseFile file, String solver, int warmUps, int runs) throws Exception {
    Providers providers = container.service(Catalog.class).snapshot();
    Planner planner = container.service(Planner.class);
    String strategy = "{\"solver\": {\"type\": \"" + solver + "\", \"timeLimitSeconds\": 1800}}";
    Case problem = file.read(providers, ReadOptions.DEFAULT.withStrategy(strategy));
    double[] objective = new double[1];
    double seconds =
        Figures.medianSeconds(
            warmUps,
            runs,
            () -> {
              Plan plan = planner.plan(problem, providers, Control.NONE);
              if (plan.status() != Plan.Status.OPTIMAL) {
                throw new IllegalStateException(problem.name() + " is not optimal with " + solver);
              }
              objective[0] = plan.objective();
              return plan;
            });
    return new Timing(seconds, objective[0]);
  }

  /** The warm seconds of a plan with {@code conic}. */
  double seconds(String json, int runs) throws Exception {
    return time(open(json), "conic", runs / 2, runs).seconds();
  }

  /** Adds {@code conic} beside {@code highs}, once it is seen that they agree. */
  void race(Figures figures, String name, CaseFile file) throws Exception {
    Timing conic = time(file, "conic", 5, 7);
    Timing highs = time(file, "highs", 0, 1);
    if (Math.abs(conic.objective() - highs.objective()) > 1e-4 * Math.abs(highs.objective())) {
      throw new IllegalStateException(name + ": conic gives " + conic + ", and highs " + highs);
    }
    figures.compare(name + ", conic", conic.seconds(), "highs", highs.seconds(), "s");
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
          ShippedCommand.builder(Product.root(), "plan", file, "--solver", "conic");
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
