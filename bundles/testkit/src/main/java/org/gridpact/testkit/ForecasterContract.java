package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.TimeSeries;
import org.junit.jupiter.api.Test;

/** What every forecaster must do, tried on made-up series in a zone whose clocks change. */
public abstract class ForecasterContract {
  /** Where {@link #series} start. Clocks go forward on day 55, and back on day 265. */
  protected static final ZonedDateTime FIRST_DAY =
      ZonedDateTime.of(2026, 2, 2, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));

  /** One hour. */
  protected static final Duration HOUR = Duration.ofHours(1);

  private static final double NIGHT_KW = 20;
  private static final double WORK_KW = 60;

  /** For subclasses. */
  protected ForecasterContract() {}

  /** A new instance, which has seen nothing. */
  protected abstract Forecaster forecaster();

  /** Its settings; defaults are filled in. */
  protected Settings settings() {
    return Settings.of(Map.of());
  }

  /** A series from {@link #FIRST_DAY} on. */
  protected static TimeSeries series(int days, Duration step, ToDoubleFunction<ZonedDateTime> kw) {
    double[] values = new double[(int) Duration.ofDays(days).dividedBy(step)];
    Arrays.setAll(values, i -> kw.applyAsDouble(FIRST_DAY.plus(step.multipliedBy(i))));
    return new TimeSeries(FIRST_DAY.toInstant(), step, values);
  }

  /** A load that is high from 8 to 17 on weekdays, with noise that grows with it. */
  protected static TimeSeries office(int days, Duration step) {
    Random random = new Random(1);
    return series(days, step, time -> usualKw(time) * (1 + 0.05 * random.nextGaussian()));
  }

  private static double usualKw(ZonedDateTime time) {
    boolean works =
        time.getDayOfWeek().getValue() < 6 && time.getHour() >= 8 && time.getHour() < 17;
    return works ? WORK_KW : NIGHT_KW;
  }

  /** A source without weather. */
  protected static ForecastSource source(TimeSeries history) {
    return source(history, Map.of());
  }

  /** A source with weather forecasts. */
  protected static ForecastSource source(TimeSeries history, Map<String, TimeSeries> weather) {
    return new ForecastSource(null, "meter", history, weather, null, null, Place.NOWHERE);
  }

  /** A calendar day, counted from 0, in hours. */
  protected static Horizon day(int day) {
    ZonedDateTime start = FIRST_DAY.plusDays(day);
    return new Horizon(start, HOUR, (int) Duration.between(start, start.plusDays(1)).toHours());
  }

  /** Forecasts, and checks what holds for any forecast. */
  protected Forecaster.Forecast forecast(
      Forecaster forecaster, ForecastSource source, Horizon horizon) {
    Settings filled = settings().withDefaults(forecaster.describe().settings(), horizon.periods());
    Forecaster.Forecast made = forecaster.forecast(source, filled, horizon, Control.NONE);
    List<double[]> rows = new ArrayList<>(List.of(made.lowKw(), made.medianKw(), made.highKw()));
    rows.addAll(List.of(made.errors().rows()));
    for (double[] row : rows) {
      assertThat(row).hasSize(horizon.periods());
      assertThat(Arrays.stream(row).allMatch(Double::isFinite)).as("all finite").isTrue();
    }
    for (int t = 0; t < horizon.periods(); t++) {
      assertThat(made.medianKw()[t]).isBetween(made.lowKw()[t], made.highKw()[t]);
    }
    return made;
  }

  private void assertFollowsTheOffice(Forecaster forecaster, TimeSeries history, Horizon horizon) {
    Forecaster.Forecast made = forecast(forecaster, source(history).knownAt(horizon), horizon);
    for (int t = 0; t < horizon.periods(); t++) {
      double kw = usualKw(horizon.time(t));
      assertThat(made.medianKw()[t]).as(horizon.label(t)).isBetween(0.8 * kw, 1.2 * kw);
    }
    assertThat(made.errors().rows()).as("error samples").isNotEmpty();
  }

  @Test
  public void changingTheFutureLeavesTheForecastUnchanged() {
    TimeSeries real = office(60, HOUR);
    double[] changed = real.values().clone();
    Arrays.setAll(changed, i -> i < 40 * 24 ? changed[i] : 3 * changed[i] + 7);
    ForecastSource other = source(new TimeSeries(real.start(), HOUR, changed));
    Forecaster.Forecast blind = forecast(forecaster(), source(real).knownAt(day(40)), day(40));

    // This one is shown the other future, and has even been asked for a day within it.
    Forecaster shown = forecaster();
    forecast(shown, other, day(58));
    assertThat(forecast(shown, other, day(40))).usingRecursiveComparison().isEqualTo(blind);
  }

  @Test
  public void intervalHoldsFourFifthsOfTheValues() {
    TimeSeries history = office(110, HOUR);
    Forecaster forecaster = forecaster();
    double inside = 0;
    int count = 0;
    for (int day = 70; day < 105; day++) {
      Horizon horizon = day(day);
      Forecaster.Forecast made = forecast(forecaster, source(history).knownAt(horizon), horizon);
      int first = (int) Duration.between(FIRST_DAY, horizon.start()).toHours();
      for (int t = 0; t < horizon.periods(); t++) {
        double actual = history.values()[first + t];
        inside += actual >= made.lowKw()[t] && actual <= made.highKw()[t] ? 1 : 0;
        count++;
      }
    }
    assertThat(inside / count).isBetween(0.76, 0.84);
  }

  @Test
  public void followsTheWallClockWhenClocksChange() {
    TimeSeries history = office(270, HOUR);
    Forecaster forecaster = forecaster();
    assertThat(List.of(day(55).periods(), day(265).periods())).containsExactly(23, 25);
    for (int day : new int[] {55, 56, 265, 266}) {
      assertFollowsTheOffice(forecaster, history, day(day));
    }
  }

  @Test
  public void takesAnyStepStartAndLength() {
    Duration quarter = Duration.ofMinutes(15);
    ZonedDateTime afternoon = FIRST_DAY.plusDays(45).plusMinutes(13 * 60 + 45);
    Forecaster forecaster = forecaster();
    assertFollowsTheOffice(
        forecaster, office(50, quarter), new Horizon(afternoon, quarter, 3 * 96));
    assertFollowsTheOffice(forecaster, office(50, quarter), new Horizon(afternoon, quarter, 1));
    for (Duration step : List.of(Duration.ofMinutes(50), Duration.ofDays(1))) {
      TimeSeries history = office(50, step);
      ZonedDateTime end = FIRST_DAY.plus(step.multipliedBy(history.values().length));
      forecast(forecaster, source(history), new Horizon(end, step, 9));
    }
  }

  /** How many random series {@link #oddSeriesGetAValidForecastOrAClearRefusal} tries. */
  protected int oddSeries() {
    return 12;
  }

  @Test
  public void oddSeriesGetAValidForecastOrAClearRefusal() {
    int made = 0;
    for (int seed = 0; seed < oddSeries(); seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int[] minutes = {25, 60, 60, 60, 180, 420, 1440, 4320};
      Duration step = Duration.ofMinutes(minutes[random.nextInt(minutes.length)]);
      int days = 22 + random.nextInt(50);
      TimeSeries history = odd(days, step, random);
      Map<String, TimeSeries> weather =
          random.nextBoolean() ? Map.of() : Map.of("w_forecast", odd(days + 5, step, random));
      ZonedDateTime start =
          FIRST_DAY.plus(step.multipliedBy(history.values().length + random.nextInt(9) - 4L));
      try {
        forecast(
            forecaster(),
            source(history, weather),
            new Horizon(start, step, 1 + random.nextInt(60)));
        made++;
      } catch (InputException refused) {
        assertThat(refused).hasMessageFindingMatch("\\d+ days");
      } catch (RuntimeException | AssertionError fault) {
        throw new AssertionError("seed " + seed, fault);
      }
    }
    assertThat(made).isGreaterThan(oddSeries() / 2);
  }

  /** Of any size and sign, with noise or none, and with gaps by chance, by night or for weeks. */
  private static TimeSeries odd(int days, Duration step, Random random) {
    double size = Math.pow(10, random.nextInt(13) - 6);
    double offset = random.nextInt(3) - 1;
    double swing = random.nextInt(3);
    double noise = random.nextInt(3) / 2.0;
    double zeros = random.nextInt(3) == 0 ? random.nextDouble() : 0;
    int gaps = random.nextInt(6);
    return series(
        days,
        step,
        time -> {
          if ((gaps == 0 && random.nextInt(3) == 0)
              || (gaps == 1 && time.getHour() < 9)
              || (gaps == 2 && time.getDayOfMonth() > 15)) {
            return Double.NaN;
          }
          double kw =
              offset + swing * Math.sin(time.getHour() / 4.0) + noise * random.nextGaussian();
          return random.nextDouble() < zeros ? 0 : size * kw;
        });
  }

  @Test
  public void missingDaysAreNotZeroLoad() {
    TimeSeries history = office(50, HOUR);
    Arrays.fill(history.values(), 41 * 24, 49 * 24, Double.NaN);
    assertFollowsTheOffice(forecaster(), history, day(49));
  }

  @Test
  public void zerosAreValues() {
    TimeSeries lamp = series(40, HOUR, time -> time.getHour() < 6 ? 0 : 5);
    double[] median = forecast(forecaster(), source(lamp), day(40)).medianKw();
    for (int t = 0; t < median.length; t++) {
      assertThat(median[t]).isBetween(t < 6 ? 0 : 4.9, t < 6 ? 0.1 : 5.1);
    }
    assertThat(forecast(forecaster(), source(series(40, HOUR, time -> 0)), day(40)).highKw())
        .containsOnly(0);
  }

  @Test
  public void tooLittleHistoryIsRefusedWithTheAmountNeeded() {
    for (TimeSeries history : List.of(office(0, HOUR), series(40, HOUR, time -> Double.NaN))) {
      assertThatThrownBy(() -> forecast(forecaster(), source(history), day(40)))
          .isInstanceOf(InputException.class)
          .hasMessageFindingMatch("\\d+ days");
    }
  }
}
