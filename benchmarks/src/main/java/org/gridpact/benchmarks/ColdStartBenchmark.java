package org.gridpact.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;

/** The whole {@code plan} command from cold, beside an empty start of its container. */
final class ColdStartBenchmark implements Benchmark {
  private static final int ROUNDS = 5;
  private static final String EMPTY = "empty container";
  private static final String PLAIN = "empty container, classes not shared";

  @Override
  public void run(Figures figures) throws Exception {
    Path folder = Files.createTempDirectory("gridpact-cold-start");
    try {
      measure(figures, folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void measure(Figures figures, Path folder) throws Exception {
    Path empty = emptyContainer(folder);
    Map<String, ProcessBuilder> plans = new LinkedHashMap<>();
    plans.put("three-microgrids", plan(folder, "three-microgrids", "auto"));
    plans.put("commitment, HiGHS", plan(folder, "commitment", "highs"));
    plans.put("commitment, ojAlgo", plan(folder, "commitment", "ojalgo"));
    Map<String, ProcessBuilder> commands = new LinkedHashMap<>(plans);
    commands.put("--version", ShippedCommand.builder(folder, "--version"));
    commands.put(EMPTY, from(empty, ShippedCommand.builder(folder, "--version")));
    ProcessBuilder plain = from(empty, ShippedCommand.builder(folder, "--version"));
    plain.environment().put("GRIDPACT_CACHE", folder.resolve("no-cache").toString());
    commands.put(PLAIN, plain);

    // Taking turns spreads the machine's moods evenly. The first round fills the caches.
    Map<String, double[]> seconds = new LinkedHashMap<>();
    for (int round = -1; round < ROUNDS; round++) {
      for (Map.Entry<String, ProcessBuilder> command : commands.entrySet()) {
        boolean hasCommandLine = !List.of(EMPTY, PLAIN).contains(command.getKey());
        seconds.computeIfAbsent(command.getKey(), name -> new double[ROUNDS])[Math.max(round, 0)] =
            time(command.getValue(), hasCommandLine);
      }
    }
    double emptySeconds = Figures.median(Objects.requireNonNull(seconds.remove(EMPTY)));
    double plainSeconds = Figures.median(Objects.requireNonNull(seconds.remove(PLAIN)));
    seconds.forEach(
        (name, times) -> {
          figures.compare(name, Figures.median(times), EMPTY, emptySeconds, "s");
          figures.compare(name, Figures.median(times), PLAIN, plainSeconds, "s");
        });
    for (Map.Entry<String, ProcessBuilder> plan : plans.entrySet()) {
      figures.add(plan.getKey() + ", peak memory", peakMegabytes(plan.getValue()), "MB");
    }
  }

  private static ProcessBuilder plan(Path folder, String example, String solver) {
    return ShippedCommand.builder(folder, "plan", Product.example(example), "--solver", solver);
  }

  /** A copy of the container, with its shared classes, that starts no bundle of ours. */
  private static Path emptyContainer(Path folder) throws IOException {
    Path home = Product.distribution().home();
    Path copy = folder.resolve("empty");
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.filter(path -> !path.startsWith(home.resolve("cache"))).toList()) {
        Files.copy(file, copy.resolve(home.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    time(from(copy, ShippedCommand.builder(folder, "plan", "--help")), true);
    Files.writeString(
        copy.resolve("conf/container.properties"),
        "bundles = org.osgi.util.* org.osgi.service.component"
            + " org.apache.felix.configadmin org.apache.felix.scr");
    return copy;
  }

  private static ProcessBuilder from(Path home, ProcessBuilder command) {
    command.command().set(0, home.resolve("gridpact").toString());
    return command;
  }

  private static double time(ProcessBuilder command, boolean hasCommandLine) {
    long start = System.nanoTime();
    ShippedCommand.Result result = ShippedCommand.run(command);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (hasCommandLine ? result.exitCode() != 0 : !result.err().contains("org.gridpact.cli")) {
      throw new IllegalStateException(command.command() + " ended with " + result);
    }
    return seconds;
  }

  /** The resident set's high-water mark as Linux last showed it; NaN on other systems. */
  private static double peakMegabytes(ProcessBuilder command)
      throws IOException, InterruptedException {
    Process process =
        command
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    double megabytes = Double.NaN;
    while (!process.waitFor(2, TimeUnit.MILLISECONDS)) {
      try {
        for (String line : Files.readAllLines(status)) {
          if (line.startsWith("VmHWM:")) {
            megabytes = Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
          }
        }
      } catch (IOException ended) {
        break;
      }
    }
    process.waitFor();
    return megabytes;
  }
}
