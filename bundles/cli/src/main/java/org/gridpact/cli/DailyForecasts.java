package org.gridpact.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.TimeSeries;

/** Forecasts of one column, each made at its day's start from what was known then. */
final class DailyForecasts {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);
  private static final MathContext DIGITS = new MathContext(7);

  /** One period's forecast. */
  record Row(ZonedDateTime time, double low, double median, double high) {}

  private final ForecastSource source;
  private final TimeSeries series;
  private final ZoneId zone;
  private final List<Row> rows = new ArrayList<>();

  DailyForecasts(ForecastSource source, TimeSeries series, ZoneId zone) {
    this.source = source;
    this.series = series;
    this.zone = zone;
  }

  /** The day of the file's last row. */
  LocalDate lastDay() {
    return time(series.values().length - 1).toLocalDate();
  }

  /** The day of the first period after the last value. */
  LocalDate firstUnknownDay() {
    int known = series.values().length;
    while (known > 0 && Double.isNaN(series.values()[known - 1])) {
      known--;
    }
    return time(known).toLocalDate();
  }

  /** Forecasts more days. One after the first that lacks history is left out, with a warning. */
  void add(Choice choice, Providers providers, LocalDate first, LocalDate last, Control control) {
    Forecaster forecaster = providers.get(Forecaster.class, choice.type(), source.place());
    List<InputException> refused = new ArrayList<>();
    for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
      control.throwIfCancelled();
      double done = first.until(day, ChronoUnit.DAYS) / (first.until(last, ChronoUnit.DAYS) + 1.0);
      control.progress("Forecasting " + day, Map.of("share", done));
      long start = periodFrom(day);
      int periods = (int) (periodFrom(day.plusDays(1)) - start);
      try {
        if (periods > 0) {
          add(forecaster, choice, new Horizon(time(start), series.step(), periods), control);
        }
      } catch (InputException lacking) {
        if (rows.isEmpty()) {
          throw lacking;
        }
        refused.add(lacking);
      }
    }
    if (!refused.isEmpty()) {
      control.warn(refused.size() + " days have no forecast. " + refused.get(0).getMessage());
    }
  }

  private void add(Forecaster forecaster, Choice choice, Horizon horizon, Control control) {
    Forecaster.Forecast made =
        forecaster.forecast(source.knownAt(horizon), choice.settings(), horizon, control);
    for (int t = 0; t < horizon.periods(); t++) {
      rows.add(new Row(horizon.time(t), made.lowKw()[t], made.medianKw()[t], made.highKw()[t]));
    }
  }

  /** The first period that starts on or after a day. */
  private long periodFrom(LocalDate day) {
    long before = Duration.between(day.atStartOfDay(zone).toInstant(), series.start()).toSeconds();
    return -Math.floorDiv(before, series.step().toSeconds());
  }

  private ZonedDateTime time(long period) {
    return series.start().plus(series.step().multipliedBy(period)).atZone(zone);
  }

  /** What the file holds for a time; NaN if nothing. */
  double actual(ZonedDateTime time) {
    long seconds = time.toEpochSecond() - series.start().getEpochSecond();
    long period = Math.floorDiv(seconds, series.step().toSeconds());
    return period < 0 || period >= series.values().length
        ? Double.NaN
        : series.values()[(int) period];
  }

  String name() {
    return source.name();
  }

  ZoneId zone() {
    return zone;
  }

  List<Row> rows() {
    return rows;
  }

  void writeCsv(Writer out) throws IOException {
    out.write("time,low,median,high\n");
    for (Row row : rows) {
      out.write(TIME.format(row.time()));
      for (double value : new double[] {row.low(), row.median(), row.high()}) {
        out.write("," + new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString());
      }
      out.write("\n");
    }
  }
}
