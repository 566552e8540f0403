package org.gridpact.benchmarks;

/**
 * Fleets of microgrids with {@code conic}: beside HiGHS, and with more sites and periods. The
 * system property {@code fleets} names more case files to race.
 */
final class FleetBenchmark implements Benchmark {
  @Override
  public void run(Figures figures) throws Exception {
    try (PlanTimer timer = new PlanTimer()) {
      timer.race(figures, "100 sites", timer.open(MadeCases.fleet(100, 24)));
      timer.raceListed(figures, "fleets");
      double base = timer.seconds(MadeCases.fleet(100, 24), 7);
      double sites = timer.seconds(MadeCases.fleet(1000, 24), 3);
      double periods = timer.seconds(MadeCases.fleet(100, 96), 3);
      figures.compare("1,000 sites", sites, "100 sites", base, "s");
      figures.compare("100 sites, 96 periods", periods, "24 periods", base, "s");
      double few = timer.seconds(MadeCases.fleet(10, 24), 9);
      double fewPeriods = timer.seconds(MadeCases.fleet(10, 96), 9);
      figures.compare("10 sites, 96 periods", fewPeriods, "24 periods", few, "s");
    }
    double command = PlanTimer.commandSeconds(MadeCases.fleet(1000, 24), 2048);
    figures.add("1,000 sites, the plan command in a 2 GB heap", command, "s");
  }
}
