package org.gridpact.io.table;

import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A unit as files write it.
 *
 * @param exponent the power of ten that leads to kW, kWh, kvar, kvarh, a share, or whole money
 * @param currencies the codes that its money may stand for; empty if it tells none
 */
public record Measure(String text, Kind kind, int exponent, Set<String> currencies) {
  /** What is measured. */
  public enum Kind {
    POWER,
    ENERGY,
    REACTIVE_POWER,
    REACTIVE_ENERGY,
    MONEY,
    MONEY_PER_ENERGY,
    MONEY_PER_POWER,
    SHARE
  }

  private static final String DOLLARS = "USD AUD CAD NZD SGD HKD TWD MXN CLP COP ARS";
  private static final Set<String> CODES =
      codes(
          DOLLARS
              + " EUR GBP CHF SEK NOK DKK ISK PLN CZK HUF RON BGN RSD HRK UAH TRY RUB JPY CNY KRW INR IDR MYR"
              + " THB PHP VND PKR BRL PEN ZAR NGN KES EGP MAD ILS AED SAR IRR");

  private static Set<String> codes(String list) {
    return Set.of(list.split(" "));
  }

  /** The unit that this text names, in any letter case; null if it names none that converts. */
  public static @Nullable Measure parse(String written) {
    String text = written.trim();
    if (text.isEmpty() || text.length() > 24) {
      return null;
    }
    String lower =
        text.toLowerCase(Locale.ROOT).replace(" per ", "/").replace(" pro ", "/").replace(" ", "");
    int slash = lower.indexOf('/');
    if (slash < 0) {
      Measure physical = physical(text, lower);
      return physical != null ? physical : money(text, lower);
    }
    String over = lower.substring(0, slash);
    String under = lower.substring(slash + 1);
    Measure amount = physical(text, over);
    if (amount != null) {
      if (amount.kind != Kind.ENERGY) {
        return null;
      }
      boolean perRow = under.endsWith("min") || under.equals("hh") || under.startsWith("interval");
      return under.equals("h")
          ? new Measure(text, Kind.POWER, amount.exponent, Set.of())
          : perRow ? amount : null;
    }
    Measure per = physical(text, under);
    if (per == null || per.kind != Kind.ENERGY && per.kind != Kind.POWER) {
      return null;
    }
    Measure money = money(text, over);
    // A currency's sign that an encoding has garbled still leaves the amount per MWh.
    if (money == null
        && (over.equals("currency")
            || over.length() <= 3 && over.chars().noneMatch(c -> c >= 'a' && c <= 'z'))) {
      money = new Measure(text, Kind.MONEY, 0, Set.of());
    } else if (money == null
        && over.length() == 3
        && text.startsWith(over.toUpperCase(Locale.ROOT))) {
      money = new Measure(text, Kind.MONEY, 0, Set.of(over.toUpperCase(Locale.ROOT)));
    }
    return money == null
        ? null
        : new Measure(
            text,
            per.kind == Kind.ENERGY ? Kind.MONEY_PER_ENERGY : Kind.MONEY_PER_POWER,
            money.exponent - per.exponent,
            money.currencies);
  }

  private static @Nullable Measure physical(String text, String lower) {
    if (lower.equals("%") || lower.equals("percent")) {
      return new Measure(text, Kind.SHARE, -2, Set.of());
    }
    int prefix = lower.isEmpty() ? -1 : "kmg".indexOf(lower.charAt(0));
    Kind kind =
        switch (lower.substring(prefix < 0 ? 0 : 1)) {
          case "w", "watt", "watts" -> Kind.POWER;
          case "wh" -> Kind.ENERGY;
          case "var" -> Kind.REACTIVE_POWER;
          case "varh" -> Kind.REACTIVE_ENERGY;
          default -> null;
        };
    return kind == null
        ? null
        : new Measure(text, kind, text.equals("mW") ? -6 : 3 * prefix, Set.of());
  }

  private static @Nullable Measure money(String text, String lower) {
    String upper = lower.toUpperCase(Locale.ROOT);
    String whole =
        switch (lower) {
          case "€", "euro", "euros" -> "EUR";
          case "£" -> "GBP";
          case "$" -> DOLLARS;
          case "us$" -> "USD";
          case "a$", "au$" -> "AUD";
          case "kr", "kr." -> "SEK NOK DKK ISK";
          case "zł" -> "PLN";
          case "kč" -> "CZK";
          case "¥" -> "JPY CNY";
          case "₹" -> "INR";
          default -> CODES.contains(upper) ? upper : "";
        };
    String hundredth =
        switch (lower) {
          case "c", "ct", "ct.", "cts", "cent", "cents", "¢", "snt" -> DOLLARS + " EUR CHF ZAR";
          case "€ct", "c€", "ct€", "eurct", "eurocent", "€cent", "€c" -> "EUR";
          case "p", "pence" -> "GBP";
          case "øre", "ore" -> "NOK DKK SEK";
          case "öre" -> "SEK";
          case "rp", "rp." -> "CHF";
          default -> "";
        };
    return whole.isEmpty() && hundredth.isEmpty()
        ? null
        : new Measure(text, Kind.MONEY, whole.isEmpty() ? -2 : 0, codes(whole + hundredth));
  }

  /** The last unit in brackets in a header; null if there is none. */
  public static @Nullable Measure inBrackets(String header) {
    Measure found = null;
    int open = -1;
    for (int i = 0; i < header.length(); i++) {
      char c = header.charAt(i);
      if (c == '(' || c == '[') {
        open = i;
      } else if ((c == ')' || c == ']') && open >= 0) {
        String inside = header.substring(open + 1, i);
        Measure measure = parse(inside);
        measure = measure != null ? measure : amongWords(inside);
        // (c) and (p) are seldom money.
        found =
            measure != null && (measure.kind != Kind.MONEY || measure.exponent == 0)
                ? measure
                : found;
        open = -1;
      }
    }
    return found;
  }

  /** A unit that is a word of its own, as in "Prices in EUR/MWh"; null if there is none. */
  public static @Nullable Measure amongWords(String text) {
    Measure found = null;
    String previous = "";
    for (String word : text.replace(" / ", "/").replace(',', ' ').split(" ")) {
      // "5 kW roof" names a thing, and "Roof W" a direction.
      boolean names =
          !previous.isEmpty() && Character.isDigit(previous.charAt(previous.length() - 1))
              || word.length() < 2 && !previous.equals("in");
      Measure measure = names ? null : parse(word);
      found = measure != null && measure.kind != Kind.MONEY ? measure : found;
      previous = word;
    }
    return found;
  }

  /**
   * The unit in a name such as {@code load_kwh} or {@code price_eur_mwh}; null if there is none.
   */
  public static @Nullable Measure inName(String name) {
    StringBuilder words = new StringBuilder();
    boolean afterMoney = false;
    for (String word : name.replace("_per_", "/").split("_")) {
      words.append(afterMoney ? '/' : ' ').append(word);
      // The c of phase_c_kwh is no cent.
      afterMoney = word.length() > 1 && money(word, word.toLowerCase(Locale.ROOT)) != null;
    }
    return amongWords(words.toString());
  }

  /** Whether its money can be the given currency. */
  public boolean mayBe(String currency) {
    Measure named = money(currency, currency.trim().toLowerCase(Locale.ROOT));
    Set<String> wanted =
        named == null ? Set.of(currency.trim().toUpperCase(Locale.ROOT)) : named.currencies;
    return currency.isEmpty() || currencies.isEmpty() || !Collections.disjoint(currencies, wanted);
  }

  /** A value times a power of ten, rounded once. */
  public static double shift(double value, int exponent) {
    return exponent >= 0 ? value * Math.pow(10, exponent) : value / Math.pow(10, -exponent);
  }
}
