package org.gridpact.it.forecasting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code gridpact forecast} and {@code backtest} as a planner meets them. */
class ForecastCommandTest {
  @TempDir Path folder;

  private ShippedCommand.Result forecast(Path file, String column, String from) {
    return ShippedCommand.run(
        folder, "forecast", file, "--column", column, "--from", from, "--out", "f.csv");
  }

  @Test
  void writesEveryDayToTheFilesEndThroughAClockChange() throws IOException {
    Path file = Product.example("forecast").resolveSibling("meter.csv");
    Path cut =
        Files.write(folder.resolve("march.csv"), Files.readAllLines(file).subList(0, 29 * 24));
    ShippedCommand.Result result = forecast(cut, "pv_kw", "2026-03-28");
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.out()).contains("lightgbm", "MAPE", "Pinball", "Coverage");
    List<String> lines = Files.readAllLines(folder.resolve("f.csv"));
    assertThat(lines).hasSize(1 + 24 + 23 + 24);
    assertThat(lines).startsWith("time,low,median,high", "2026-03-28T00:00:00+01:00,0,0,0");
    assertThat(lines).endsWith("2026-03-30T23:00:00+02:00,0,0,0");
    assertThat(Files.readString(folder.resolve("f.csv.html"))).contains("80% interval");
  }

  /** The last day is 2 kW above a constant 10: a pinball loss of (0.1 + 0.5 + 0.9) / 3 x 2. */
  @Test
  void scoresAShortHistoryWithTheBaselineAndSaysSo() throws IOException {
    Meter.write(folder, hour -> hour < 9 * 24 ? 10 : 12, "");
    ShippedCommand.Result result = forecast(folder.resolve("meter.csv"), "kw", "2026-06-10");
    assertThat(result.err()).contains("baseline was used", "at least 21 days");
    assertThat(result.out()).containsPattern("baseline +2(\\.0+)? +16.7 % +16.7 %");
    assertThat(result.out()).containsPattern("\n(0.99|1.00)\\d* +0.0 % +0.0 % +100.0 %");
  }

  @Test
  void refusesTooLittleHistoryAndABadDate() throws IOException {
    Meter.write(folder, hour -> hour < 9 * 24 ? Double.NaN : 12, "");
    ShippedCommand.Result result = forecast(folder.resolve("meter.csv"), "kw", "2026-06-10");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("only gaps", "at least 3 days");
    assertThat(folder.resolve("f.csv")).doesNotExist();
    assertThat(ShippedCommand.run(folder, "backtest", "case.json", "--from", "9.6.2026").err())
        .contains("--from", "not a date");
  }
}
