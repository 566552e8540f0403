package org.gridpact.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.ShippedCommand;

/** How reading grows with a history's length, and what keeping parsed files saves. */
final class ReadingBenchmark implements Benchmark {
  private static final int SMALL_HEAP_MB = 256;
  private static final int MINUTES_A_YEAR = 525_600;
  private static final ZonedDateTime START =
      ZonedDateTime.parse("2014-01-01T00:00+01:00[Europe/Berlin]");
  private static final String CASE =
      """
      {"horizon": {"start": "2014-06-15", "zone": "Europe/Berlin", "step": "PT15M", "days": 1},
       "sites": [{"id": "site", "assets": [
         {"id": "demand", "type": "load", "powerKw": {"file": "history.csv", "column": "Last"}},
         {"id": "grid", "type": "grid", "maxImportKw": 100}]}]}
      """;

  @Override
  public void run(Figures figures) throws Exception {
    Path folder = Files.createTempDirectory("gridpact-reading");
    Path history = folder.resolve("history.csv");
    Path file = Files.writeString(folder.resolve("case.json"), CASE);
    try (Container container = Container.start(FrameworkKind.EQUINOX)) {
      CaseReader reader = container.service(CaseReader.class);
      Providers providers = container.service(Catalog.class).snapshot();
      write(history, 1);
      double year = cpuSeconds(2, 5, () -> reader.open(file).read(providers, ReadOptions.DEFAULT));
      CaseFile kept = reader.open(file);
      double starts =
          cpuSeconds(
              1,
              3,
              () -> {
                for (int day = 0; day < 365; day++) {
                  kept.read(
                      providers, ReadOptions.DEFAULT.withStart(START.plusDays(day).toInstant()));
                }
                return kept;
              });
      figures.compare("365 starts of an open case", starts, "one first read", year, "s");
      write(history, 10);
      double decade =
          cpuSeconds(0, 3, () -> reader.open(file).read(providers, ReadOptions.DEFAULT));
      figures.compare("ten years of minutes", decade, "one year", year, "s");
      figures.add("ten years of minutes, size", (double) Files.size(history) / 1e6, "MB");
      validateInSmallHeap(folder, file);
      figures.add("ten years of minutes, read in a heap of", SMALL_HEAP_MB, "MB");
    } finally {
      Files.deleteIfExists(history);
      Files.delete(file);
      Files.delete(folder);
    }
  }

  /** Local times without offsets and decimal commas: the form that takes the most work. */
  private static void write(Path history, int years) throws IOException {
    DateTimeFormatter stamps = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT);
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(history)) {
      out.write("Zeit;Last [kW]\n");
      for (int minute = 0; minute < years * MINUTES_A_YEAR; minute++) {
        out.write(
            stamps.format(START.plusMinutes(minute))
                + ";"
                + random.nextInt(80)
                + ","
                + random.nextInt(100)
                + "\n");
      }
    }
  }

  /** The median processor time of this thread, which other work on the machine hardly changes. */
  private static double cpuSeconds(int warmUps, int runs, Supplier<?> work) {
    double[] seconds = new double[runs];
    for (int run = -warmUps; run < runs; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Objects.requireNonNull(work.get());
      seconds[Math.max(run, 0)] =
          (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
    return Figures.median(seconds);
  }

  private static void validateInSmallHeap(Path folder, Path file) {
    ProcessBuilder command = ShippedCommand.builder(folder, "validate", file);
    command.environment().put("GRIDPACT_JAVA_OPTS", "-Xmx" + SMALL_HEAP_MB + "m");
    ShippedCommand.Result result = ShippedCommand.run(command);
    if (result.exitCode() != 0) {
      throw new IllegalStateException(result.err());
    }
  }
}
