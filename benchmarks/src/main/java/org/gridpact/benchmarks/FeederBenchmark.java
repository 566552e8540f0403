package org.gridpact.benchmarks;

/**
 * Feeders with {@code conic}: beside HiGHS by cuts, as they grow, and in a small heap. The system
 * property {@code feeders} names more case files to race.
 */
final class FeederBenchmark implements Benchmark {
  @Override
  public void run(Figures figures) throws Exception {
    try (PlanTimer timer = new PlanTimer()) {
      for (int buses : new int[] {33, 123}) {
        timer.race(figures, buses + " buses", timer.open(MadeCases.feeder(buses, 24)));
      }
      timer.raceListed(figures, "feeders");
      double base = timer.seconds(MadeCases.feeder(123, 24), 7);
      double buses = timer.seconds(MadeCases.feeder(1230, 24), 3);
      double periods = timer.seconds(MadeCases.feeder(123, 96), 5);
      figures.compare("1,230 buses", buses, "123 buses", base, "s");
      figures.compare("123 buses, 96 periods", periods, "24 periods", base, "s");
    }
    double command = PlanTimer.commandSeconds(MadeCases.feeder(123, 24), 256);
    figures.add("123 buses, the plan command in a 256 MB heap", command, "s");
  }
}
