package org.gridpact.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.gridpact.harness.live.Harbour;
import org.gridpact.harness.live.Live;
import org.gridpact.harness.live.Plant;

/** Thirty simulated days of replans every 15 minutes, each for a day ahead, in a 128 MB heap. */
final class MonthBenchmark implements Benchmark {
  private static final int PER_DAY = 96;
  private static final int DAYS = 30;

  /** By then the day of tracks is full, and the classes are loaded. */
  private static final int SETTLED_DAY = 2;

  @Override
  public void run(Figures figures) throws Exception {
    Process month =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dgridpact.root=" + Product.root(),
                "-cp",
                System.getProperty("java.class.path"),
                MonthBenchmark.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(month.getInputStream().readAllBytes(), UTF_8).strip();
    if (month.waitFor() != 0) {
      throw new IllegalStateException("The month did not end well: " + printed);
    }
    double[] values = Stream.of(printed.split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    figures.add("Replans, each with a valid plan", DAYS * PER_DAY, "");
    figures.compare(
        "Live heap after day " + DAYS, values[1], "After day " + SETTLED_DAY, values[0], "MB");
    figures.add("Store after day " + DAYS, values[2], "MB");
  }

  /** Prints the live heap early and at the end, and the store's size, in MB. */
  public static void main(String[] arguments) throws Exception {
    try (Scratch scratch = new Scratch();
        Live live = new Live(FrameworkKind.EQUINOX)) {
      Plant plant = new Plant("quay", live::now).set("demand", "powerKw", -100);
      live.register(Connector.class, plant, Map.of());
      Path caseFile =
          Harbour.write(
              scratch.folder(),
              PER_DAY,
              ", \"strategy\": {\"hedge\": {\"type\": \"margin\"}, \"uncertainty\": {\"type\": \"box\"}}");
      Scheduler scheduler =
          live.serve(caseFile, scratch.folder().resolve("data"), Map.of("staleSeconds", 3600));
      scheduler.enableDispatch(true, "benchmark");
      for (int period = 1; period <= DAYS * PER_DAY; period++) {
        Scheduler.Planned last = live.planned();
        plant.set(
            "battery",
            "initialSoc",
            Objects.requireNonNull(
                        Objects.requireNonNull(last.plan().sites().get("quay"))
                            .assets()
                            .get("battery"))
                    .get("energyKwh")[0]
                / 200);
        live.setTime(Live.START.plus(Duration.ofMinutes(15L * period)));
        // The clock would start this run too, but only at its next look, half a second away.
        scheduler.planNow("benchmark");
        live.planned();
        if (period == SETTLED_DAY * PER_DAY || period == DAYS * PER_DAY) {
          System.gc();
          System.out.println(
              ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
        }
      }
      System.out.println(Files.size(scratch.folder().resolve("data/gridpact.db")) / 1e6);
    }
  }
}
