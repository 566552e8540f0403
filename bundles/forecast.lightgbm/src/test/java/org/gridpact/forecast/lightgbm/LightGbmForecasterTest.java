package org.gridpact.forecast.lightgbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.support.forecast.History;
import org.gridpact.testkit.ForecasterContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LightGbmForecasterTest extends ForecasterContract {
  private final List<String> warnings = new ArrayList<>();
  private final Control listening =
      new Control() {
        @Override
        public void warn(String sentence) {
          warnings.add(sentence);
        }
      };

  @TempDir Path folder;

  @Override
  protected Forecaster forecaster() {
    return new LightGbmForecaster(Optional::empty);
  }

  private static Settings defaults() {
    return Settings.of(Map.of("retrainDays", 28, "historyDays", 400, "weatherTypes", 4));
  }

  private static Request request(ForecastSource source, Horizon horizon) {
    History history = History.of(source, horizon, "lightgbm", 21, 400, Control.NONE);
    return Request.of(source, history, defaults(), horizon);
  }

  private static double daily(double[] values, ZonedDateTime time) {
    return values[(int) FIRST_DAY.toLocalDate().until(time.toLocalDate(), ChronoUnit.DAYS)];
  }

  private static double sun(ZonedDateTime time) {
    return Math.max(0, 36 - Math.pow(time.getHour() - 12, 2));
  }

  @Test
  void followsTheWeatherForecastAndDoesWithoutIt() {
    double[] clear = new Random(2).doubles(52, 0.1, 1).toArray();
    clear[50] = 0.15;
    TimeSeries output = series(50, HOUR, time -> 2 * sun(time) * daily(clear, time));
    TimeSeries light = series(51, HOUR, time -> 25 * sun(time) * daily(clear, time));
    Forecaster forecaster = forecaster();
    assertThat(forecast(forecaster, source(output, Map.of("sun", light)), day(50)).medianKw()[12])
        .isBetween(9.0, 13.0);

    ForecastSource ended = source(output, Map.of("sun", light)).knownAt(day(49));
    Forecaster.Forecast blind = forecaster.forecast(ended, defaults(), day(50), listening);
    assertThat(blind.medianKw()[12]).isBetween(20.0, 60.0);
    assertThat(blind.highKw()[12] - blind.lowKw()[12]).isGreaterThan(25);
    assertThat(warnings).anyMatch(warning -> warning.contains("sun lacks much of the horizon"));
  }

  /** The night's weather tells the day's load, and shows in no feature of the day's hours. */
  @Test
  void usesWeatherTypesOnlyWhereTheyHelp() {
    Random random = new Random(4);
    double[] kind = random.ints(152, 0, 2).asDoubleStream().toArray();
    TimeSeries weather =
        series(151, HOUR, time -> time.getHour() == (daily(kind, time) == 0 ? 0 : 5) ? 9 : 0);
    TimeSeries told =
        series(
            150,
            HOUR,
            t -> 20 + (t.getHour() > 5 ? 15 * daily(kind, t) : 0) + random.nextGaussian());
    ForecastSource source = source(told, Map.of("night", weather));
    Model model = request(source, day(150)).train(Control.NONE);
    assertThat(model.full().corrections().byType()).isNotEmpty();
    History history = request(source, day(150)).history();
    double expected = 20 + 15 * kind[150];
    assertThat(model.predict(history, history.end(), 24).median()[12])
        .isBetween(expected - 3, expected + 3);

    Model other =
        request(source(office(150, HOUR), source.weather()), day(150)).train(Control.NONE);
    assertThat(other.full().corrections().byType()).isEmpty();
  }

  @Test
  void aModelSuitsOnlyItsOwnSeriesAndLaterHorizons() {
    ForecastSource source = source(office(100, HOUR));
    Model model = request(source, day(60)).train(Control.NONE);
    assertThat(request(source, day(59)).suits(model)).isFalse();
    assertThat(request(source, day(60)).suits(model)).isTrue();
    assertThat(request(source, day(87)).isDue(model)).isFalse();
    assertThat(request(source, day(88)).isDue(model)).isTrue();
    assertThat(request(source(series(100, HOUR, time -> 5)), day(60)).suits(model)).isFalse();
    assertThatThrownBy(() -> forecast(forecaster(), source, day(20)))
        .hasMessageContainingAll("has 20 days", "at least 21 days");
  }

  @Test
  void trainsOffThePlanningPathAndKeepsModelsOverARestart() throws Exception {
    ForecastSource source = source(office(70, HOUR));
    LightGbmForecaster first = new LightGbmForecaster(() -> Optional.of(folder));
    first.forecast(source, defaults(), day(40), listening);
    assertThat(warnings).singleElement().asString().contains("being trained");
    awaitModels(1);
    first.deactivate();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("gridpact-training"));

    warnings.clear();
    LightGbmForecaster second = new LightGbmForecaster(() -> Optional.of(folder));
    assertThat(second.forecast(source, defaults(), day(40), listening))
        .usingRecursiveComparison()
        .isEqualTo(forecast(forecaster(), source, day(40)));
    second.forecast(source, defaults(), day(69), listening);
    assertThat(warnings).as("the old model serves while the next is trained").isEmpty();
    awaitModels(2);

    second.forecast(source, defaults(), day(39), listening);
    assertThat(warnings)
        .as("both have seen day 39")
        .singleElement()
        .asString()
        .contains("being trained");
    second.deactivate();
  }

  @Test
  void aDamagedFileOrAnotherVersionIsPassedOver() throws IOException {
    Model model = request(source(office(25, HOUR)), day(25)).train(Control.NONE);
    ModelFiles files = new ModelFiles(folder);
    files.write(model);
    assertThat(files.read(model.key())).singleElement().usingRecursiveComparison().isEqualTo(model);
    Path file = folder.toFile().listFiles()[0].toPath();
    byte[] stored = Files.readAllBytes(file);
    byte[] content;
    try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      content = in.readAllBytes();
    }
    content["gridpact-lightgbm".length() + 5]++;
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(content);
    }
    assertThat(files.read(model.key())).isEmpty();
    stored[stored.length / 2] ^= 1;
    Files.write(file, stored);
    assertThat(files.read(model.key())).isEmpty();
  }

  /** The file was trained on this history by the release that it is named after. */
  @Test
  void aModelOfAnEarlierReleaseStillServes() throws IOException {
    ForecastSource source = source(office(25, HOUR));
    Request request = request(source, day(25));
    try (var stored = getClass().getResourceAsStream("/1.0.0.model")) {
      Files.copy(stored, folder.resolve("%016x_0.model".formatted(request.key())));
    }
    LightGbmForecaster forecaster = new LightGbmForecaster(() -> Optional.of(folder));
    double[] median = forecaster.forecast(source, defaults(), day(25), listening).medianKw();
    forecaster.deactivate();
    assertThat(warnings).noneMatch(warning -> warning.contains("being trained"));
    double[] actual = Arrays.copyOfRange(office(26, HOUR).values(), 25 * 24, 26 * 24);
    double sum = Arrays.stream(actual).sum();
    assertThat(Arrays.stream(median).sum()).isBetween(0.85 * sum, 1.15 * sum);
  }

  private void awaitModels(int count) throws InterruptedException {
    for (int tries = 0; tries < 1200 && stored() < count; tries++) {
      Thread.sleep(100);
    }
    assertThat(stored()).isEqualTo(count);
  }

  private int stored() {
    return folder.toFile().list((parent, name) -> name.endsWith(".model")).length;
  }
}
