package org.gridpact.studies.replay;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Figures as the cells of a study's tables. */
public final class Cells {
  private Cells() {}

  public static String number(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "n/a";
  }

  public static String money(double amount) {
    return number(amount, 2);
  }

  public static String percent(double share) {
    return Double.isFinite(share) ? number(100 * share, 1) + " %" : "n/a";
  }

  /** A probability to two digits, however small it is. */
  public static String chance(double probability) {
    return probability == 0 ? "0" : String.format(Locale.ROOT, "%.2g", probability);
  }
}
