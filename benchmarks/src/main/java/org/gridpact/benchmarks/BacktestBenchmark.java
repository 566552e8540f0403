package org.gridpact.benchmarks;

import java.io.IOException;

/** The saving that each forecaster keeps over a year, with a hedge and without. */
final class BacktestBenchmark implements Benchmark {
  @Override
  public void run(Figures figures) throws IOException {
    Community.backtest(figures, "baseline+none", "lightgbm+none", "lightgbm+margin");
  }
}
