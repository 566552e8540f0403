package org.gridpact.benchmarks;

import org.gridpact.benchmarks.PlanTimer.Timing;

/**
 * Feeders with {@code conic}: beside HiGHS by cuts, as they grow, and in a small heap. The system
 * property {@code feeders} names more case files to race.
 */
final class FeederBenchmark implements Benchmark {
  @Override
  public void run(Figures figures) throws Exception {
    try (PlanTimer timer = new PlanTimer()) {
      timer.race(figures, "33 buses", timer.open(MadeCases.feeder(33, 24)));
      Timing base = timer.race(figures, "123 buses", timer.open(MadeCases.feeder(123, 24)));
      timer.raceListed(figures, "feeders");

      Timing buses = timer.time(MadeCases.feeder(1230, 24), 1);
      Timing periods = timer.time(MadeCases.feeder(123, 96), 3);
      buses.compare(figures, "1,230 buses", "123 buses", base);
      periods.compare(figures, "123 buses, 96 periods", "24 periods", base);
    }
    double command = PlanTimer.commandSeconds(MadeCases.feeder(123, 24), 256);
    figures.add("123 buses, the plan command in a 256 MB heap", command, "s");
  }
}
