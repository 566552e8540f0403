package org.gridpact.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Wording for messages, the same in every locale. */
public final class Words {
  private static final int QUOTED = 80;
  private static final int LISTED = 24;

  private Words() {}

  /** A user's text in quotes, on one line and cut to a length that can be shown. */
  public static String quote(String text) {
    return '"' + plain(text) + '"';
  }

  /** A user's text on one line, and cut to a length that can be shown. */
  public static String plain(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), QUOTED); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return shown.append(text.length() > QUOTED ? "..." : "").toString();
  }

  /** A number with at most nine digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)
        || Math.abs(value) >= 1e15
        || value != 0 && Math.abs(value) < 1e-9) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** The first few names, with commas between. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(LISTED).map(Words::plain).collect(Collectors.joining(", "));
    return names.size() > LISTED ? first + " and " + (names.size() - LISTED) + " more" : first;
  }

  /** A mend for an unknown name: the nearest known one, if one is near, and the known ones. */
  public static String suggest(String written, Collection<String> known, String plural) {
    if (known.isEmpty()) {
      return "There are no " + plural + " to choose from.";
    }
    return nearest(written, known).map(name -> "Did you mean " + quote(name) + "? ").orElse("")
        + ("The " + plural + " are: " + list(known) + ".");
  }

  /** The known name that is a few slips away from the written one, or that starts with it. */
  public static Optional<String> nearest(String written, Collection<String> known) {
    String wanted = letters(plain(written));
    String best = null;
    int least = Math.max(1, wanted.length() / 3) + 1;
    for (String name : known) {
      String candidate = letters(plain(name));
      int slips = slips(wanted, candidate);
      if (wanted.length() >= 3 && candidate.startsWith(wanted)) {
        slips = Math.min(slips, 1);
      }
      if (slips < least && slips < Math.max(wanted.length(), 1)) {
        least = slips;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Lower case letters and digits only, so that {@code r_ohm} equals {@code rOhm}. */
  public static String letters(String text) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        kept.append(Character.toLowerCase(text.charAt(i)));
      }
    }
    return kept.toString();
  }

  /** Edit distance, with a swap of neighbours as one slip. */
  private static int slips(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
