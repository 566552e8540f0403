package org.gridpact.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;

/**
 * Rolls through a file of real forecasts, sizing each day's set on the days before it. The file is
 * named by {@code GRIDPACT_FORECASTS}: hourly rows without gaps, with a time and then pairs of
 * columns, forecast before actual. Without one, nothing is measured.
 */
final class ReliabilityBenchmark implements Benchmark {
  private static final int WINDOW_DAYS = 60;
  private static final int HOURS = 24;

  private static final String SITE =
      """
      {"id": "column%1$s", "assets": [
        {"id": "wind", "type": "renewable", "powerKw": {"file": "%2$s", "column": "%3$s"},
         "error": {"history": {"file": "%2$s", "forecast": "%3$s", "actual": "%4$s", "days": %5$s}}},
        {"id": "grid", "type": "grid", "maxImportKw": 1e6, "maxExportKw": 1e6, "buyPrice": 1, "sellPrice": 0}]}
      """;

  private static final String CASE =
      """
      {"format": 1, "name": "reliability", "currency": "EUR",
       "horizon": {"zone": "%s", "step": "PT1H", "days": 1}, "sites": [%s],
       "strategy": {"hedge": {"type": "margin"}}}
      """;

  @Override
  public void run(Figures figures) throws Exception {
    String named = System.getenv("GRIDPACT_FORECASTS");
    if (named == null) {
      figures.add("Files named by GRIDPACT_FORECASTS", 0, "");
      return;
    }
    Path data = Path.of(named).toAbsolutePath();
    List<String[]> rows =
        Files.readAllLines(data).stream().map(line -> line.split(",", -1)).toList();
    String[] header = rows.get(0);
    List<String> sites = new ArrayList<>();
    for (int c = 1; c + 1 < header.length; c += 2) {
      sites.add(SITE.formatted(c, data.getFileName(), header[c], header[c + 1], WINDOW_DAYS));
    }
    ZoneOffset offset = OffsetDateTime.parse(rows.get(1)[0]).getOffset();
    try (Container container = Container.start(FrameworkKind.EQUINOX)) {
      CaseFile file =
          container
              .service(CaseReader.class)
              .openConfined(
                  CASE.formatted(offset, String.join(",", sites)),
                  "reliability",
                  Objects.requireNonNull(data.getParent()));
      for (String set : List.of("box", "gamma")) {
        for (double asked : new double[] {0.9, 0.95}) {
          String strategy =
              "{\"uncertainty\": {\"type\": \"%s\", \"reliability\": %s}}".formatted(set, asked);
          double[] held = roll(container, file, strategy, rows.subList(1, rows.size()));
          for (int c = 1; c + 1 < header.length; c += 2) {
            figures.compare(set + ", " + header[c], 100 * held[c], "Asked for", 100 * asked, "%");
          }
        }
      }
    }
  }

  /** By forecast column: the share of hours in which the margin covered the real shortfall. */
  private static double[] roll(
      Container container, CaseFile file, String strategy, List<String[]> rows) {
    Providers providers = container.service(Catalog.class).snapshot();
    Planner planner = container.service(Planner.class);
    int days = rows.size() / HOURS;
    double[] held = new double[rows.get(0).length];
    for (int day = WINDOW_DAYS; day < days; day++) {
      Instant start = OffsetDateTime.parse(rows.get(day * HOURS)[0]).toInstant();
      Case problem =
          file.read(providers, ReadOptions.DEFAULT.withStrategy(strategy).withStart(start));
      Plan plan = planner.plan(problem, providers, Control.NONE);
      for (int c = 1; c + 1 < held.length; c += 2) {
        double[] marginKw =
            Objects.requireNonNull(plan.sites().get("column" + c)).protection().marginKw();
        for (int t = 0; t < HOURS; t++) {
          String[] row = rows.get(day * HOURS + t);
          double shortfallKw = Double.parseDouble(row[c]) - Double.parseDouble(row[c + 1]);
          held[c] += shortfallKw <= marginKw[t] + 1e-9 ? 1.0 / (days - WINDOW_DAYS) / HOURS : 0;
        }
      }
    }
    return held;
  }
}
