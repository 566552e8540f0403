package org.gridpact.benchmarks;

/**
 * One topic. {@link Main} finds every class of this package whose name ends in {@code Benchmark}:
 * {@code ColdStartBenchmark} runs as {@code cold-start}.
 */
interface Benchmark {
  /** Measures, and adds each figure to the table. */
  void run(Figures figures) throws Exception;
}
