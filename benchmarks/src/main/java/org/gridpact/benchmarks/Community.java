package org.gridpact.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Study;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;

/** Backtests a year of a community of nine buildings, and times each quarter of it. */
final class Community {
  private static final int QUARTERS = 4;

  private static final String CASE =
      """
      {"format": 1, "name": "community", "currency": "EUR",
       "horizon": {"start": "2017-06-13T00:00", "zone": "Etc/GMT+6", "step": "PT1H", "days": 1},
       "sites": [{"id": "community", "imbalance": {"shortagePrice": 0.5, "surplusPrice": 0.05},
         "assets": [{"id": "grid", "type": "grid", "maxImportKw": 1000, "maxExportKw": 1000,
           "buyPrice": {"file": "prices.csv", "column": "price", "scale": 0.001, "offset": 0.06},
           "sellPrice": {"file": "prices.csv", "column": "price", "scale": 0.001}}%s]}]}
      """;
  private static final String METERED =
      """
      , {"id": "%1$s", "type": "%2$s",
         "powerKw": {"history": {"file": "meters.csv", "column": "%1$s"}}}
      """;
  private static final String BATTERY =
      """
      , {"id": "battery_%1$s", "type": "battery", "capacityKwh": %2$s, "maxChargeKw": %3$s,
         "maxDischargeKw": %3$s, "chargeEfficiency": 0.95, "dischargeEfficiency": 0.95,
         "initialSoc": 0.5, "wearPrice": 0.002}
      """;

  private Community() {}

  /** Each strategy is a forecaster and a hedge, as in {@code baseline+none}. */
  static void backtest(Figures figures, String... strategies) throws IOException {
    Path data = PublicData.folder().orElse(null);
    if (data == null) {
      return;
    }
    Path folder = Files.createTempDirectory("gridpact-backtest");
    try (Container container = Container.start(FrameworkKind.EQUINOX)) {
      CaseFile file = container.service(CaseReader.class).open(write(data, folder));
      List<Study.Subject> subjects =
          Stream.of(strategies)
              .map(text -> text.split("\\+", -1))
              .map(parts -> subject(file, parts[0], parts[1]))
              .toList();
      List<Double> marks = new ArrayList<>();
      Control timing =
          new Control() {
            @Override
            public void progress(String stage, Map<String, Double> values) {
              if (values.getOrDefault("share", 0.0) * QUARTERS >= marks.size()) {
                marks.add(processorSeconds());
              }
            }

            @Override
            public void warn(String sentence) {
              System.err.println(sentence);
            }
          };
      Providers providers = container.service(Catalog.class).snapshot();
      Document findings =
          container
              .service(Study.class, "(type=backtest)")
              .run(subjects, Settings.of(Map.of()), providers, timing);
      marks.add(processorSeconds());
      double before = marks.get(1) - marks.get(0);
      for (int quarter = 1; quarter < QUARTERS; quarter++) {
        double seconds = marks.get(quarter + 1) - marks.get(quarter);
        figures.compare(
            "Processor time, quarter " + (quarter + 1), seconds, "quarter 1", before, "s");
      }
      findings.blocks().forEach(Community::print);
    } finally {
      for (String name : List.of("case.json", "prices.csv", "meters.csv", "")) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }

  private static Study.Subject subject(CaseFile file, String forecaster, String hedge) {
    String strategy =
        """
        {"forecaster": "%s", "hedge": "%s", "uncertainty": {"type": "gamma", "gamma": 1}}
        """
            .formatted(forecaster, hedge);
    String label = forecaster + ", hedge " + hedge;
    return new Study.Subject(label, file, ReadOptions.DEFAULT.withStrategy(strategy), null);
  }

  /** The prices are of another year than the meters, and are set beside them hour by hour. */
  private static Path write(Path data, Path folder) throws IOException {
    Path meters = Files.copy(data.resolve("citylearn/climate1.csv"), folder.resolve("meters.csv"));
    List<String> times = PublicData.column(meters, "time");
    List<String> prices = PublicData.column(data.resolve("prices/SE4-2023.csv"), "price_eur_mwh");
    Stream<String> rows =
        IntStream.range(0, times.size()).mapToObj(i -> times.get(i) + "," + prices.get(i));
    Files.write(
        folder.resolve("prices.csv"), Stream.concat(Stream.of("time,price"), rows).toList());
    StringBuilder assets = new StringBuilder();
    for (String line : Files.readAllLines(data.resolve("citylearn/assets.csv"))) {
      String[] cells = line.split(",", -1);
      if (cells[0].equals("climate1")) {
        assets.append(METERED.formatted("load_" + cells[1], "load"));
        assets.append(cells[2].equals("0") ? "" : METERED.formatted("pv_" + cells[1], "renewable"));
        assets.append(BATTERY.formatted(cells[1], cells[3], cells[4]));
      }
    }
    return Files.writeString(folder.resolve("case.json"), CASE.formatted(assets));
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }

  private static void print(Document.Block block) {
    if (block instanceof Document.Table table) {
      System.out.println("\n| " + String.join(" | ", table.header()) + " |");
      System.out.println("|---".repeat(table.header().size()) + "|");
      table.rows().forEach(row -> System.out.println("| " + String.join(" | ", row) + " |"));
    } else if (block instanceof Document.Text text && text.heading().isEmpty()) {
      System.out.println("\n" + text.text());
    }
  }
}
