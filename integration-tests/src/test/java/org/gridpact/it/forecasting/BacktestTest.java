package org.gridpact.it.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Study;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backtests of the last two of ten days, against hand calculations. */
class BacktestTest {
  private static final String GRID =
      "{'id': 'grid', 'type': 'grid', 'maxImportKw': 15, 'maxExportKw': 99,"
          + " 'buyPrice': {'file': 'meter.csv', 'column': 'price'}}, ";
  private static final String BATTERY =
      "{'id': 'store', 'type': 'battery', 'maxChargeKw': 5, 'maxDischargeKw': 5, ";
  private static final int LAST_DAY = 9 * 24;

  private static Container container;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    container = Container.start(FrameworkKind.EQUINOX);
  }

  @AfterAll
  static void stop() {
    container.close();
  }

  /** Each strategy's cells of both tables. */
  private static Map<String, List<String>> backtest(
      Path file, String strategy, Map<String, String> days) {
    CaseFile opened = container.service(CaseReader.class).open(file);
    ReadOptions options = ReadOptions.DEFAULT.withStrategy(strategy.replace('\'', '"'));
    Document findings =
        container
            .service(Study.class, "(type=backtest)")
            .run(
                List.of(new Study.Subject("ours", opened, options, null)),
                Settings.of(days),
                container.service(Catalog.class).snapshot(),
                Control.NONE);
    Map<String, List<String>> cells = new HashMap<>();
    for (Document.Block block : findings.blocks()) {
      if (block instanceof Document.Table table) {
        for (List<String> row : table.rows()) {
          cells
              .computeIfAbsent(row.get(0), k -> new ArrayList<>())
              .addAll(row.subList(1, row.size()));
        }
      }
    }
    return cells;
  }

  private Map<String, List<String>> backtest(IntToDoubleFunction kw, String site)
      throws IOException {
    return backtest(Meter.write(folder, kw, site), "{}", Map.of("from", "2026-06-09"));
  }

  /** A day costs 48, and the battery saves 4, unless the evening's load fails to come. */
  @Test
  void aSurpriseCostsThePlanButNotPerfectForesight() throws IOException {
    String site =
        "'assets': ["
            + GRID
            + BATTERY
            + "'capacityKwh': 20, 'initialSoc': 0}, "
            + Meter.LOAD
            + "}]";
    Map<String, List<String>> cells = backtest(hour -> hour >= LAST_DAY + 12 ? 0 : 10, site);
    assertThat(cells.get("self-consumption")).startsWith("60.00", "0.00");
    assertThat(cells.get("ours")).startsWith("58.00", "2.00", "50.0 %");
    assertThat(cells.get("perfect foresight")).startsWith("56.00", "4.00", "100.0 %");
  }

  /** The store's 60 kWh last 30 hours; the other 18 cost 2 kW x (6 x 0.1 + 12 x 0.3). */
  @Test
  void theChargeIsCarriedOnAndWhatIsLeftCounts() throws IOException {
    String site =
        "'assets': ["
            + GRID
            + BATTERY
            + "'capacityKwh': 60, 'initialSoc': 1}, "
            + Meter.LOAD
            + "}]";
    Map<String, List<String>> cells = backtest(hour -> 2, site);
    assertThat(cells.get("self-consumption")).startsWith("8.40");
    // The plan ends full and cannot shift: 2 x 9.6, less 60 kWh at the mean price of 0.2.
    assertThat(cells.get("ours")).startsWith("19.20", "1.20");
  }

  /** Of 40 kW the grid gives 15 at 0.1, the generator 8 at 0.5, and 17 are lost at 2. */
  @Test
  void whatNoAssetCanServeIsCountedAndPriced() throws IOException {
    String site =
        "'imbalance': {'shortagePrice': 2, 'surplusPrice': 0}, 'assets': ["
            + GRID
            + "{'id': 'diesel', 'type': 'generator', 'maxKw': 8, 'cost': {'b': 0.5}}, "
            + Meter.LOAD
            + "}]";
    Map<String, List<String>> cells = backtest(hour -> hour == LAST_DAY + 3 ? 40 : 10, site);
    assertThat(cells.get("ours"))
        .containsExactly("134.50", "0.00", "n/a", "144.00", "17.0", "97.9 %", "97.9 %", "5", "0");
    assertThat(cells.get("perfect foresight")).startsWith("134.50").endsWith("1");
  }

  @Test
  void aGapInTheMeterIsNotAFreeDay() throws IOException {
    String site = "'assets': [" + GRID + Meter.LOAD + "}]";
    assertThat(backtest(hour -> hour / 12 == 17 ? Double.NaN : 10, site).get("ours"))
        .startsWith("96.00");
  }

  @Test
  void runsThroughAShortDayWithRealTimeRules() {
    String strategy = "{'forecaster': 'baseline', 'hedge': 'adjustable', 'uncertainty': 'box'}";
    Map<String, List<String>> cells =
        backtest(
            Product.example("forecast"),
            strategy,
            Map.of("from", "2026-03-28", "until", "2026-03-30"));
    assertThat(Double.parseDouble(cells.get("ours").get(1)))
        .isLessThan(Double.parseDouble(cells.get("perfect foresight").get(1)));
    assertThat(cells.get("ours")).endsWith("0");
  }

  @Test
  void saysWhatIsMissing() throws IOException {
    Path file = Meter.write(folder, hour -> 10, "'assets': [" + GRID + Meter.LOAD + "}]");
    assertThatThrownBy(() -> backtest(file, "{}", Map.of("from", "2026-06-02")))
        .hasMessageContaining("needs at least 3 days");
    assertThatThrownBy(() -> backtest(file, "{}", Map.of("until", "2026-06-11")))
        .hasMessageContaining("after 2026-06-10");
    assertThatThrownBy(() -> backtest(Product.example("commitment"), "{}", Map.of()))
        .hasMessageContaining("no past to replay");
  }
}
