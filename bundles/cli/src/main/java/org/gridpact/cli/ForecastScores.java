package org.gridpact.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.gridpact.api.report.Document;
import org.gridpact.cli.DailyForecasts.Row;

/** How good a column's forecasts were, beside forecasts that need no forecaster. */
final class ForecastScores {
  private static final int CHARTED_DAYS = 14;
  private static final MathContext DIGITS = new MathContext(4);

  private final DailyForecasts forecasts;

  private ForecastScores(DailyForecasts forecasts) {
    this.forecasts = forecasts;
  }

  static Document document(DailyForecasts forecasts, String forecaster) {
    return new ForecastScores(forecasts).document(forecaster);
  }

  private Document document(String forecaster) {
    List<Row> rows = forecasts.rows();
    List<Row> known = rows.stream().filter(row -> !Double.isNaN(actual(row))).toList();
    List<Document.Block> blocks = new ArrayList<>();
    blocks.add(
        new Document.Text(
            "",
            "%d periods were forecast, each day from the days before it. %d have a value to score."
                .formatted(rows.size(), known.size())));
    if (!known.isEmpty()) {
      blocks.add(medians(known, forecaster));
      blocks.add(intervals(known));
    }
    if (!rows.isEmpty()) {
      ZonedDateTime cut = rows.get(rows.size() - 1).time().minusDays(CHARTED_DAYS);
      List<Row> last = rows.stream().filter(row -> row.time().isAfter(cut)).toList();
      if (last.size() < rows.size()) {
        blocks.add(fan("The last " + CHARTED_DAYS + " days", last));
      }
      blocks.add(fan("All days", rows));
    }
    return new Document("Forecast of " + forecasts.name(), blocks);
  }

  private Document.Table medians(List<Row> known, String forecaster) {
    return new Document.Table(
        "The median; MAPE leaves out values of zero",
        List.of("Forecast", "MAE kW", "MAE of the mean", "MAPE"),
        List.of(
            errors(forecaster, known, Row::median),
            errors("the day before", known, row -> forecasts.actual(row.time().minusDays(1))),
            errors("a week before", known, row -> forecasts.actual(row.time().minusDays(7)))));
  }

  private List<String> errors(String label, List<Row> known, ToDoubleFunction<Row> forecast) {
    List<Row> rows = known.stream().filter(r -> !Double.isNaN(forecast.applyAsDouble(r))).toList();
    ToDoubleFunction<Row> error = row -> Math.abs(actual(row) - forecast.applyAsDouble(row));
    return List.of(
        label,
        kw(mean(rows, error)),
        percent(mean(rows, error) / mean(rows, row -> Math.abs(actual(row)))),
        percent(mean(nonZero(rows), row -> error.applyAsDouble(row) / Math.abs(actual(row)))));
  }

  private Document.Table intervals(List<Row> known) {
    List<Row> counted = nonZero(known);
    return new Document.Table(
        "The 80% interval; shares leave out values of zero",
        List.of("Pinball loss kW", "Coverage", "Below", "Above", "Mean width kW"),
        List.of(
            List.of(
                kw(mean(known, this::pinball)),
                share(counted, row -> actual(row) >= row.low() && actual(row) <= row.high()),
                share(counted, row -> actual(row) < row.low()),
                share(counted, row -> actual(row) > row.high()),
                kw(mean(counted, row -> row.high() - row.low())))));
  }

  /** The mean over the three quantiles. */
  private double pinball(Row row) {
    double actual = actual(row);
    return (loss(0.1, actual - row.low())
            + loss(0.5, actual - row.median())
            + loss(0.9, actual - row.high()))
        / 3;
  }

  private static double loss(double quantile, double error) {
    return Math.max(quantile * error, (quantile - 1) * error);
  }

  private Document.Chart fan(String title, List<Row> rows) {
    double[] x = values(rows, row -> (double) row.time().toEpochSecond());
    double[] none = new double[0];
    return new Document.Chart(
        title,
        "Time",
        "Power (kW)",
        forecasts.zone(),
        List.of(
            new Document.Trace(
                "80% interval",
                Document.Style.BAND, x, values(rows, Row::low), values(rows, Row::high)),
            new Document.Trace("Median", Document.Style.LINE, x, values(rows, Row::median), none),
            new Document.Trace(
                "Actual", Document.Style.LINE, x, values(rows, this::actual), none)));
  }

  private double actual(Row row) {
    return forecasts.actual(row.time());
  }

  private List<Row> nonZero(List<Row> rows) {
    return rows.stream().filter(row -> actual(row) != 0).toList();
  }

  private static double[] values(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static double mean(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  private static String share(List<Row> rows, Predicate<Row> test) {
    return percent(mean(rows, row -> test.test(row) ? 1 : 0));
  }

  private static String percent(double share) {
    return Double.isFinite(share) ? TextTable.number(100 * share, 1) + " %" : "n/a";
  }

  private static String kw(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, DIGITS).toPlainString() : "n/a";
  }
}
