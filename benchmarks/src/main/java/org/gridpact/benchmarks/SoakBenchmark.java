package org.gridpact.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.live.CrashSoak;
import org.gridpact.harness.live.LeakSoak;

/**
 * 200 swaps and bundle updates on each framework, and 50 kills. It fails if anything leaks or is
 * lost.
 */
final class SoakBenchmark implements Benchmark {
  private static final int ROUNDS = 200;
  private static final int KILLS = 50;

  @Override
  public void run(Figures figures) throws Exception {
    List<String> faults = new ArrayList<>();
    for (FrameworkKind kind : FrameworkKind.values()) {
      try (Scratch scratch = new Scratch()) {
        LeakSoak.Findings leaks = LeakSoak.run(kind, ROUNDS, scratch.folder());
        String after =
            kind.name().toLowerCase(Locale.ROOT)
                + ", after "
                + leaks.rounds()
                + " swaps and updates";
        figures.add("Class loaders left on " + after, leaks.loaders().size(), "");
        figures.add("Threads left on " + after, leaks.threads().size(), "");
        faults.addAll(leaks.loaders());
        faults.addAll(leaks.threads());
      }
    }
    try (Scratch scratch = new Scratch()) {
      CrashSoak.Findings crashes = CrashSoak.run(KILLS, scratch.folder());
      figures.add("Plans acknowledged between " + crashes.kills() + " kills", crashes.plans(), "");
      figures.add("Settings acknowledged between them", crashes.settings(), "");
      figures.add("Restarts that had lost the last plan or setting", crashes.losses().size(), "");
      faults.addAll(crashes.losses());
    }
    if (!faults.isEmpty()) {
      throw new IllegalStateException(String.join("\n", faults));
    }
  }
}
