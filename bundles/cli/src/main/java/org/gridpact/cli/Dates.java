package org.gridpact.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.jspecify.annotations.Nullable;

/** The days that flags name. */
final class Dates {
  /** A slip in the year must not start a run without end. */
  private static final int MOST_YEARS = 30;

  private Dates() {}

  static LocalDate parse(String text, String flag) {
    try {
      if (text.matches("\\d{4}-.*")) {
        return LocalDate.parse(text.replaceFirst("T00:00(:00)?$", ""));
      }
      throw new DateTimeParseException("The year is not first.", text, 0);
    } catch (DateTimeParseException e) {
      throw fault(flag, "'" + text + "' is not a date.", "Write it like 2026-03-01.");
    }
  }

  /** The day that {@code --until} names, or else the usual one but not before the first. */
  static LocalDate last(@Nullable String until, LocalDate first, LocalDate usual) {
    if (until == null) {
      return usual.isBefore(first) ? first : usual;
    }
    LocalDate last = parse(until, "--until");
    if (last.isBefore(first) || last.isAfter(first.plusYears(MOST_YEARS))) {
      throw fault(
          "--until",
          last + " is not within " + MOST_YEARS + " years after the first day, " + first + ".",
          "Check both dates.");
    }
    return last;
  }

  private static InputException fault(String flag, String problem, String mend) {
    return new InputException(new Fault(new Place(flag, 0, ""), problem, mend));
  }
}
