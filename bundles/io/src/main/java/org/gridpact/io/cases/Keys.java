package org.gridpact.io.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.Setting;
import org.gridpact.api.Unit;
import org.gridpact.io.text.Limits;

/** The keys of a case that belong to no provider. The reader and the schema both go by these. */
public final class Keys {
  /** The version of the case format. */
  public static final int FORMAT = 1;

  static final String SHARED = "shared";

  static final Setting ID = Setting.text("id", "Its name in the plan.").required();
  static final Setting BUS =
      Setting.text("bus", "Where it sits on the network; the root if left out.");

  static final List<Setting> CASE =
      List.of(
          Setting.text("$schema", "The JSON Schema, for editors."),
          Setting.integer("format", "The version of the case format.").atLeast(1),
          Setting.text("name", "The title of the plan and its report."),
          Setting.text("description", "Free text.").orElse(""),
          Setting.text("currency", "The code of the currency of all prices.").orElse("EUR"));

  static final List<Setting> HORIZON =
      List.of(
          Setting.text(
              "start", "Such as 2026-06-15T00:00. Without it, the case rolls with the clock."),
          Setting.text("zone", "Such as Europe/Berlin."),
          Setting.text("step", "The length of a period, such as PT15M.").orElse("PT1H"),
          Setting.integer("days", "Calendar days in the zone.").atLeast(1).atMost(Limits.PERIODS),
          Setting.integer("periods", "Periods, instead of days.")
              .atLeast(1)
              .atMost(Limits.PERIODS));

  static final List<Setting> SITE =
      List.of(
          ID,
          Setting.flag("remote", "Whether it runs on another machine.").orElse(false),
          Setting.group(
              "imbalance",
              "What real-time deviations cost.",
              Setting.series("shortagePrice", Unit.PRICE_PER_KWH, "Paid for a shortage.")
                  .atLeast(0)
                  .orElse(0),
              Setting.series("surplusPrice", Unit.PRICE_PER_KWH, "Paid for a surplus.").orElse(0)));

  static final List<Setting> LINK =
      List.of(
          ID,
          Setting.text("from", "The site that a positive flow leaves.").required(),
          Setting.text("fromBus", "The bus at that site; the root if left out."),
          Setting.text("to", "The site that a positive flow enters.").required(),
          Setting.text("toBus", "The bus at that site; the root if left out."),
          Setting.series("maxKw", Unit.KW, "The limit either way.").atLeast(0).required(),
          Setting.series("maxKvar", Unit.KVAR, "The reactive limit either way.")
              .atLeast(0)
              .orElse(0),
          Setting.series("feePrice", Unit.PRICE_PER_KWH, "Paid on the flow, half by each end.")
              .atLeast(0)
              .orElse(0));

  private static final Setting FILE =
      Setting.text("file", "A CSV or xlsx file, relative to the case.").required();
  private static final Setting COLUMN =
      Setting.text("column", "A header or its start, or the name of a register.");
  private static final Setting SCALE = Setting.number("scale", Unit.NONE, "Multiplies each value.");
  private static final Setting OFFSET =
      Setting.number("offset", Unit.NONE, "Is added after scaling.");

  /** How any data file is read. */
  static final List<Setting> DIALECT =
      List.of(
          Setting.text("decimal", "The decimal mark, where the file leaves it in doubt.", ".", ","),
          Setting.text("separator", "The character between cells."),
          Setting.text("encoding", "Such as windows-1250."),
          Setting.text("sheet", "The sheet of a workbook."));

  /** How a file of values over time is read. */
  public static final List<Setting> TIMED =
      join(
          DIALECT,
          SCALE,
          OFFSET,
          Setting.text("unit", "The unit in the file, such as W, kWh or EUR/MWh."),
          Setting.text("zone", "The zone of stamps without an offset."),
          Setting.text(
              "stamps", "Whether a stamp is the start or the end of its row.", "start", "end"),
          Setting.text(
              "dates",
              "The order in 01/02/2026, where the file leaves it in doubt.",
              "day-first",
              "month-first"),
          Setting.text("time", "The header of the column with the stamps."),
          Setting.text("register", "Reads only the rows that have a cell with this text."),
          Setting.text(
              "kind",
              "What a row is: a mean or sum over an interval, a change of state, or a meter reading.",
              "intervals",
              "events",
              "counter"));

  static final List<Setting> FILE_SERIES = join(TIMED, FILE, COLUMN);

  /** Beside {@code daily}. */
  static final List<Setting> DAILY_SERIES = List.of(SCALE, OFFSET);

  /** Beside {@code values}. */
  static final List<Setting> TIME_SERIES =
      List.of(
          Setting.text("start", "The instant of the first value.").required(),
          Setting.text("step", "The time between values.").required());

  /** Beside {@code forecaster} and {@code history}. */
  static final List<Setting> FORECAST =
      List.of(Setting.text("name", "Identifies the series for stored models."));

  /** Beside {@code past} and {@code weather}. */
  static final List<Setting> CONNECTOR =
      List.of(
          Setting.text("connector", "The connector that supplies the history."),
          Setting.text("channel", "Its name for the series."));

  /** Beside {@code rows} and {@code forecastsKw}. */
  static final List<Setting> INLINE_SAMPLES =
      List.of(
          Setting.flag("relative", "Whether values are shares of the forecast rather than kW.")
              .orElse(false));

  static final List<Setting> FILE_TABLE = join(DIALECT, FILE);
  static final List<Setting> FILE_SAMPLES = join(FILE_TABLE, INLINE_SAMPLES.get(0));

  static final List<Setting> ERROR_HISTORY =
      join(
          TIMED,
          FILE,
          Setting.text("forecast", "The column of past forecasts.").required(),
          Setting.text("actual", "The column of what came.").required(),
          Setting.integer("days", "How many days before the horizon to take; all if left out.")
              .atLeast(1));

  private Keys() {}

  static List<Setting> join(List<Setting> last, Setting... first) {
    List<Setting> all = new ArrayList<>(Arrays.asList(first));
    all.addAll(last);
    return List.copyOf(all);
  }
}
