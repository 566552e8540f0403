package org.gridpact.harness.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Kills {@code gridpact serve} at random moments, and looks for what it had acknowledged. */
public final class CrashSoak {
  /**
   * How much was acknowledged before a kill.
   *
   * @param losses what of that was missing afterwards
   */
  public record Findings(int kills, int plans, int settings, List<String> losses) {}

  private static final Pattern PLAN = Pattern.compile("Run (\\d+) gave the active plan: (\\S+) ");
  private static final Pattern SETTING =
      Pattern.compile("shell set the strategy to .*timeLimitSeconds=(\\d+)");

  private final Random random = new Random(9);
  private final List<String> losses = new ArrayList<>();
  private final NavigableMap<Long, String> plans = new TreeMap<>();
  private final TreeSet<Long> settings = new TreeSet<>();
  private long typed = 1000;

  private CrashSoak() {}

  /**
   * Each setting is a time limit one higher than the last, so a later one is told from an earlier.
   */
  public static Findings run(int kills, Path folder) throws Exception {
    CrashSoak soak = new CrashSoak();
    Path caseFile = Harbour.write(folder, "");
    for (int life = 0; life <= kills; life++) {
      Served served = new Served(folder, caseFile);
      try (served) {
        // Every fifth kill falls in the start itself, while the store is being recovered.
        if (life % 5 == 4 && life < kills) {
          Thread.sleep(soak.random.nextInt(4000));
        } else {
          soak.check(served, life);
          soak.work(served);
        }
      }
      soak.note(served.screen());
    }
    return new Findings(kills, soak.plans.size(), soak.settings.size(), soak.losses);
  }

  private void check(Served served, int life) throws IOException {
    served.type("status");
    long limit = number(served.expect("Strategy:(?:.*timeLimitSeconds=(\\d+))?.*\n"));
    long run = number(served.expect("Plan: (?:run (\\d+)|none)"));
    if (!settings.isEmpty() && limit < settings.last()) {
      losses.add("Start " + life + " has the setting " + limit + ", not " + settings.last());
    }
    if (!plans.isEmpty() && run < plans.lastKey()) {
      losses.add("Start " + life + " has the plan " + run + ", not " + plans.lastKey());
    } else if (!plans.isEmpty()) {
      String cost =
          served.type("replay " + plans.lastKey()).expect("it gave (\\S+) |No inputs").group(1);
      if (!plans.lastEntry().getValue().equals(cost)) {
        losses.add("Start " + life + " has the cost " + cost + " for " + plans.lastEntry());
      }
    }
  }

  private static long number(MatchResult found) {
    return Long.parseLong(Objects.requireNonNullElse(found.group(1), "0"));
  }

  /** Changes and plans without a pause, and returns at a random moment in that. */
  private void work(Served served) throws IOException, InterruptedException {
    for (int command = 0; command < 200; command++) {
      served.type("use solver highs timeLimitSeconds=" + ++typed);
      if (command == 0 || random.nextInt(3) == 0) {
        served.type("plan");
      }
    }
    served.expect("State: ready");
    Thread.sleep(random.nextInt(1200));
  }

  private void note(String screen) {
    for (MatchResult plan : PLAN.matcher(screen).results().toList()) {
      plans.put(Long.valueOf(plan.group(1)), plan.group(2));
    }
    SETTING
        .matcher(screen)
        .results()
        .forEach(setting -> settings.add(Long.valueOf(setting.group(1))));
  }
}
