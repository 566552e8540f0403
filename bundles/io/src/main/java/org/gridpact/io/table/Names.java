package org.gridpact.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gridpact.io.text.Words;

/** Matches what a user asks for against headers or registers. */
public final class Names {
  private Names() {}

  /** Lower case and without spaces. */
  public static String fold(String text) {
    return Row.clean(text).replace(" ", "").toLowerCase(Locale.ROOT);
  }

  /**
   * The positions of the names that match best: exactly; or but for case and spaces; or but for a
   * unit in brackets; or by their start; or by the letters of their start.
   */
  public static List<Integer> matches(String asked, List<String> names) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equals(asked)) {
        found.add(i);
      }
    }
    String wanted = fold(asked);
    for (int rule = 0; rule < 4 && found.isEmpty() && !wanted.isEmpty(); rule++) {
      for (int i = 0; i < names.size(); i++) {
        String name = fold(names.get(i));
        boolean matches =
            switch (rule) {
              case 0 -> name.equals(wanted);
              case 1 -> name.startsWith(wanted + "[") || name.startsWith(wanted + "(");
              case 2 -> name.startsWith(wanted);
              default ->
                  Words.letters(wanted).length() > 3
                      && wanted.chars().noneMatch(Character::isDigit)
                      && !wanted.endsWith("+")
                      && !wanted.endsWith("-")
                      && Words.letters(name).startsWith(Words.letters(wanted));
            };
        if (matches) {
          found.add(i);
        }
      }
    }
    return found;
  }

  /** Whether a header has one of these words, as in {@code period_end} or {@code HourUTC}. */
  public static boolean hasWord(String header, Set<String> words) {
    return !Collections.disjoint(words(header), words);
  }

  public static List<String> words(String header) {
    List<String> words = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= header.length(); i++) {
      boolean letter = i < header.length() && Character.isLetter(header.charAt(i));
      if (!letter
          || i > from
              && Character.isUpperCase(header.charAt(i))
              && Character.isLowerCase(header.charAt(i - 1))) {
        if (i > from) {
          words.add(header.substring(from, i).toLowerCase(Locale.ROOT));
        }
        from = letter ? i : i + 1;
      }
    }
    return words;
  }

  /** Whether a row's label makes it a summary of the rows above. */
  public static boolean isSummary(String label) {
    List<String> words = words(label);
    return !words.isEmpty()
        && label.chars().noneMatch(Character::isDigit)
        && Set.of(
                "total",
                "totals",
                "subtotal",
                "grand",
                "sum",
                "summe",
                "gesamt",
                "mean",
                "average",
                "min",
                "max")
            .contains(words.get(0));
  }
}
