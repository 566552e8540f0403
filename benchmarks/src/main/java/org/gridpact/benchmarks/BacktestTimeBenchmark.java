package org.gridpact.benchmarks;

import java.io.IOException;

/** How the time of a backtest grows with its days when nothing has to be trained. */
final class BacktestTimeBenchmark implements Benchmark {
  @Override
  public void run(Figures figures) throws IOException {
    Community.backtest(figures, "baseline+none");
  }
}
