package org.gridpact.io.data;

import java.util.List;
import java.util.Objects;
import org.gridpact.api.Place;
import org.gridpact.api.Unit;
import org.gridpact.io.table.Measure;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * How a column's numbers become the unit that a setting wants.
 *
 * @param energy whether they are energies, from which a power follows by time
 */
record Conversion(int exponent, boolean energy) {
  private static final Conversion NONE = new Conversion(0, false);

  /**
   * What a file says of a column's unit.
   *
   * @param marked in its header's brackets or in its cells
   * @param noted in a column of units, in words of the header, in a title or in a legend
   * @param money in a column of currencies
   */
  record Evidence(@Nullable Measure marked, @Nullable Measure noted, @Nullable Measure money) {}

  /** What is asked for. {@code stated} is the option {@code unit}, or empty. */
  record Wanted(Unit unit, String currency, String stated, boolean scaled) {}

  static Conversion find(Evidence file, Wanted wanted, Place place, List<String> warnings) {
    Measure stated = wanted.stated().isEmpty() ? null : Measure.parse(wanted.stated());
    if (stated == null && !wanted.stated().isEmpty()) {
      throw Faults.of(
          place,
          "The unit " + Words.quote(wanted.stated()) + " is unknown.",
          "Write one like W, kW, MW, Wh, kWh, %, EUR/MWh or ct/kWh; for any other, use \"scale\".");
    }
    if (wanted.unit() == Unit.NONE) {
      return NONE;
    }
    checkCurrency(stated, wanted, place);
    // With a unit and a scale, the user converts the file's currency.
    if (stated == null || !wanted.scaled()) {
      checkCurrency(file.marked(), wanted, place);
      checkCurrency(file.noted(), wanted, place);
      checkCurrency(file.money(), wanted, place);
    }
    Measure measure = stated != null ? stated : file.marked();
    Conversion noted = file.noted() == null ? null : of(file.noted(), wanted.unit());
    if (stated == null
        && noted != null
        && (measure == null || of(measure, wanted.unit()) == null)) {
      if (!wanted.scaled() || noted.equals(NONE)) {
        return noted;
      }
      warnings.add(
          place
              + ": The file's notes say "
              + Objects.requireNonNull(file.noted()).text()
              + ", which is not converted, since \"scale\" may do that already. Set \"unit\" to say which is meant.");
      return NONE;
    }
    Conversion conversion = measure == null ? NONE : of(measure, wanted.unit());
    if (conversion == null && (stated != null || !wanted.scaled())) {
      String symbol = wanted.unit().symbol(wanted.currency());
      Measure found = Objects.requireNonNull(measure);
      throw found.kind() == Measure.Kind.MONEY && wanted.unit() == Unit.PRICE_PER_KWH
          ? Faults.of(
              place,
              "The prices are in " + found.text() + ", but per kWh or per MWh?",
              "Set \"unit\", to \"" + wanted.currency() + "/MWh\" for example.")
          : Faults.of(
              place,
              "The values are in " + found.text() + ", which does not convert to " + symbol + ".",
              "Choose another column, or set \"unit\" or \"scale\".");
    }
    return conversion == null ? NONE : conversion;
  }

  /** Warns where only a column's name, such as load_kwh, hints that it needs converting. */
  static void checkName(
      String name, Evidence file, Wanted wanted, Place place, List<String> warnings) {
    if (!wanted.stated().isEmpty()
        || wanted.scaled()
        || file.marked() != null
        || file.noted() != null) {
      return;
    }
    Measure named = Measure.inName(name);
    Conversion needed = named == null ? null : of(named, wanted.unit());
    if (named != null && needed != null && !needed.equals(NONE)) {
      warnings.add(
          place
              + ": The name suggests "
              + named.text()
              + ", but the values are taken as "
              + wanted.unit().symbol(wanted.currency())
              + ". Set \"unit\": "
              + Words.quote(named.text())
              + " to convert them.");
    }
  }

  private static void checkCurrency(@Nullable Measure measure, Wanted wanted, Place place) {
    boolean money = wanted.unit().symbol("¤").contains("¤");
    if (money && measure != null && !measure.mayBe(wanted.currency())) {
      throw Faults.of(
          place,
          "The prices are in "
              + measure.text()
              + ", but the case's currency is "
              + Words.plain(wanted.currency())
              + ".",
          "Change \"currency\", or convert them: give \"unit\" in "
              + Words.plain(wanted.currency())
              + " and the exchange rate as \"scale\".");
    }
  }

  /** Null if the one does not become the other. */
  private static @Nullable Conversion of(Measure measure, Unit unit) {
    boolean fits =
        switch (measure.kind()) {
          case POWER -> unit == Unit.KW;
          case ENERGY -> unit == Unit.KW || unit == Unit.KWH;
          case REACTIVE_POWER, REACTIVE_ENERGY -> unit == Unit.KVAR;
          case MONEY -> unit == Unit.MONEY || unit == Unit.PRICE_PER_HOUR;
          case MONEY_PER_ENERGY -> unit == Unit.PRICE_PER_KWH;
          // A reserve's price per MW is for each hour that it is held.
          case MONEY_PER_POWER -> unit == Unit.PRICE_PER_KW || unit == Unit.PRICE_PER_KWH;
          case SHARE -> unit == Unit.SHARE || unit == Unit.PER_UNIT;
        };
    boolean energy =
        measure.kind() == Measure.Kind.REACTIVE_ENERGY
            || measure.kind() == Measure.Kind.ENERGY && unit == Unit.KW;
    return fits ? new Conversion(measure.exponent(), energy) : null;
  }
}
