package org.gridpact.engine.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.gridpact.api.Horizon;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.Limit;

/** Numbers and times as a sentence shows them. */
final class Words {
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

  private Words() {}

  /** Three significant digits below 10, four above, and never fewer than the whole part has. */
  static String number(double value) {
    double size = Math.abs(value);
    int digits = size < 10 ? 3 : Math.max(4, (int) Math.log10(size) + 1);
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  static String amount(double value, Unit unit, String currency) {
    return (number(value) + " " + unit.symbol(currency)).strip();
  }

  /** The time of day at which a period starts, with its date where the horizon has several days. */
  static String clock(Horizon horizon, int period) {
    boolean oneDay = horizon.periods() * horizon.stepHours() <= 25;
    ZonedDateTime time = horizon.time(period);
    return (oneDay ? "" : time.toLocalDate() + " ") + CLOCK.format(time);
  }

  /** "at 18:00" for one period, "throughout" for all, or else "from 02:00 to 05:00". */
  static String span(Horizon horizon, int first, int last) {
    if (first == 0 && last > 0 && last == horizon.periods() - 1) {
      return "throughout";
    }
    return first == last
        ? "at " + clock(horizon, first)
        : "from " + clock(horizon, first) + " to " + clock(horizon, last + 1);
  }

  /** A limit's key, with its bus or line. */
  static String name(Limit limit) {
    return limit.setting() + (limit.where().isEmpty() ? "" : " (" + limit.where() + ")");
  }
}
