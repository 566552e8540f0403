package org.gridpact.forecast.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gridpact.api.Horizon;
import org.gridpact.api.Samples;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.testkit.ForecasterContract;
import org.junit.jupiter.api.Test;

class BaselineForecasterTest extends ForecasterContract {
  @Override
  protected Forecaster forecaster() {
    return new BaselineForecaster();
  }

  @Override
  protected int oddSeries() {
    return 400;
  }

  private Forecaster.Forecast forecast(TimeSeries history, Horizon horizon) {
    return forecast(forecaster(), source(history).knownAt(horizon), horizon);
  }

  private static double sunKw(ZonedDateTime time) {
    int hour = time.withZoneSameInstant(ZoneOffset.UTC).getHour();
    return Math.max(0, 36 - (hour - 11) * (hour - 11));
  }

  @Test
  void threeDaysAreEnoughAndTwoAreNot() {
    assertThat(forecast(office(3, HOUR), day(3)).medianKw()[10]).isCloseTo(60, within(8.0));
    assertThatThrownBy(() -> forecast(office(2, HOUR), day(2)))
        .hasMessageContainingAll("has 2 days with data", "needs at least 3 days");
    assertThatThrownBy(() -> forecast(office(30, HOUR), day(100)))
        .hasMessageContainingAll("30 days with data (0 recent)", "in the last 56 days");
  }

  /** The true interval reaches 1.28 x 5% of 20 kW, or 1.3 kW, to each side. */
  @Test
  void aShortHistoryGivesAnIntervalOfTheRightSize() {
    Forecaster.Forecast made = forecast(office(4, HOUR), day(4));
    double width = 0;
    for (int t = 0; t < 8; t++) {
      width += (made.highKw()[t] - made.lowKw()[t]) / 8;
    }
    assertThat(width).isBetween(1.5, 5.0);
  }

  @Test
  void samplesAreTheErrorsOfBlindForecastsOldestFirst() {
    TimeSeries history = office(30, HOUR);
    Samples errors = forecast(history, day(30)).errors();
    assertThat(errors.rows().length).isEqualTo(29);
    for (int day : new int[] {3, 17, 29}) {
      double[] then = forecast(history, day(day)).medianKw();
      assertThat(errors.forecastsKw()[day - 1]).containsExactly(then);
      assertThat(errors.rows()[day - 1][9]).isEqualTo(history.values()[24 * day + 9] - then[9]);
    }
  }

  @Test
  void solarOutputIgnoresTheClocksAndIsCertainAtNight() {
    Horizon horizon = day(56);
    // An idle inverter reports a small negative power.
    TimeSeries history = series(60, HOUR, time -> sunKw(time) == 0 ? -0.02 : sunKw(time));
    Forecaster.Forecast made = forecast(history, horizon);
    for (int t = 0; t < 24; t++) {
      assertThat(made.medianKw()[t]).isCloseTo(sunKw(horizon.time(t)), within(1e-9));
    }
    assertThat(made.highKw()[2]).isZero();
    assertThat(List.of(made.errors().rows())).allMatch(row -> row[2] == 0);
  }

  @Test
  void aMeterFaultIsLeftOutButARealPeakIsKept() {
    TimeSeries history = office(30, HOUR);
    history.values()[28 * 24 + 10] = 65_535;
    history.values()[29 * 24 + 10] = 130;
    double[][] rows = forecast(history, day(30)).errors().rows();
    assertThat(rows[27][10]).isCloseTo(0, within(15.0));
    assertThat(rows[28][10]).isCloseTo(70, within(10.0));
  }

  @Test
  void followsWeatherThatExplainsTheDaysAndNoOther() {
    double[] clear = new Random(2).doubles(99, 0.1, 1).toArray();
    clear[FIRST_DAY.getDayOfYear() + 30] = 0.15;
    TimeSeries output = series(30, HOUR, time -> 2 * sunKw(time) * clear[time.getDayOfYear()]);
    Map<String, TimeSeries> weather =
        Map.of("sun", series(31, HOUR, time -> 25 * sunKw(time) * clear[time.getDayOfYear()]));
    assertThat(forecast(forecaster(), source(output, weather), day(30)).medianKw()[12])
        .isCloseTo(2 * 36 * 0.15, within(1.0));
    assertThat(forecast(forecaster(), source(office(30, HOUR), weather), day(30)).medianKw())
        .containsExactly(forecast(office(30, HOUR), day(30)).medianKw());
  }

  @Test
  void findsAWeekendThatIsNotOnSunday() {
    Random random = new Random(3);
    TimeSeries history =
        series(
            40,
            HOUR,
            time -> (time.getDayOfWeek().getValue() == 5 ? 10 : 50) + random.nextDouble());
    assertThat(forecast(history, day(39)).medianKw()[12]).isCloseTo(10.5, within(1.0));
    assertThat(forecast(history, day(40)).medianKw()[12]).isCloseTo(50.5, within(1.0));
  }

  @Test
  void aSeriesOfBothSignsKeepsThem() {
    TimeSeries history = series(20, HOUR, time -> 10 - sunKw(time));
    assertThat(forecast(history, day(20)).medianKw()[12]).isCloseTo(-26, within(1e-9));
  }

  @Test
  void aLastingDeviationIsCarriedIntoTheFirstPeriods() {
    Random random = new Random(5);
    double[] wind = {0};
    TimeSeries history =
        series(40, HOUR, time -> 100 + (wind[0] = 0.95 * wind[0] + 3 * random.nextGaussian()));
    history.values()[40 * 24 - 1] = 130;
    double[] median = forecast(history, day(40)).medianKw();
    assertThat(median[0]).isCloseTo(128.5, within(5.0));
    assertThat(median[23]).isLessThan(118);
  }
}
