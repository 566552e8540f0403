package org.gridpact.benchmarks;

import org.gridpact.benchmarks.PlanTimer.Timing;

/**
 * Fleets of microgrids with {@code conic}: beside HiGHS, and with more sites and periods. The
 * system property {@code fleets} names more case files to race.
 */
final class FleetBenchmark implements Benchmark {
  @Override
  public void run(Figures figures) throws Exception {
    try (PlanTimer timer = new PlanTimer()) {
      Timing base = timer.race(figures, "100 sites", timer.open(MadeCases.fleet(100, 24)));
      timer.raceListed(figures, "fleets");

      Timing sites = timer.time(MadeCases.fleet(1000, 24), 1);
      Timing periods = timer.time(MadeCases.fleet(100, 96), 1);
      sites.compare(figures, "1,000 sites", "100 sites", base);
      periods.compare(figures, "100 sites, 96 periods", "24 periods", base);
      Timing few = timer.time(MadeCases.fleet(10, 24), 5);
      Timing fewPeriods = timer.time(MadeCases.fleet(10, 96), 5);
      fewPeriods.compare(figures, "10 sites, 96 periods", "24 periods", few);
    }
    double command = PlanTimer.commandSeconds(MadeCases.fleet(1000, 24), 2048);
    figures.add("1,000 sites, the plan command in a 2 GB heap", command, "s");
  }
}
