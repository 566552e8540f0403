package org.gridpact.benchmarks;

import java.util.List;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.model.Case;
import org.gridpact.harness.Product;

/** A warm plan of {@code commitment} with each solver, beside HiGHS alone on the same program. */
final class WarmPlanBenchmark implements Benchmark {
  private static final String NO_HEDGE = "{\"type\": \"none\"}";

  @Override
  public void run(Figures figures) throws Exception {
    try (SolverBench bench = new SolverBench()) {
      CaseFile file = bench.reader().open(Product.example("commitment"));
      Case withHighs = bench.read(file, "highs", NO_HEDGE);
      double objective = bench.plan(withHighs).objective();
      for (String solver : List.of("auto", "highs", "ojalgo")) {
        Case problem = bench.read(file, solver, NO_HEDGE);
        double seconds = Figures.medianSeconds(15, 15, () -> bench.plan(problem));
        double own = bench.highsSeconds(withHighs, objective, 1, 15);
        figures.compare(
            "Warm plan of commitment, " + solver, 1000 * seconds, "HiGHS alone", 1000 * own, "ms");
      }
    }
  }
}
