package org.gridpact.io.stamps;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gridpact.io.table.Names;
import org.jspecify.annotations.Nullable;

/** The words for months and zones that stamps and headers use. */
final class Calendars {
  /** How each month starts in English, German, Dutch, French, Spanish, Italian and Swedish. */
  private static final String[] MONTHS = {
    "jan jän ene gen", "feb fév fev", "mar mär mrz maa mrt", "apr avr abr", "may mai mei maj mag",
        "jun juin giu",
    "jul juil lug", "aug aoû aou ago", "sep set", "oct okt ott", "nov", "dec dez déc dic"
  };

  private Calendars() {}

  /** From 1; 0 for any other word. The word is in lower case. */
  static int month(String word) {
    for (int m = 0;
        m < MONTHS.length
            && !word.equals("mardi")
            && !word.equals("martes")
            && !word.equals("maandag");
        m++) {
      for (String start : MONTHS[m].split(" ")) {
        if (word.startsWith(start)) {
          return m + 1;
        }
      }
    }
    return 0;
  }

  /** The seconds ahead of UTC that an abbreviation in lower case stands for, if only one. */
  static int offset(String word) {
    int minutes =
        switch (word) {
          case "z", "utc", "gmt", "wet" -> 0;
          case "cet", "mez", "bst", "west" -> 60;
          case "cest", "mesz", "eet" -> 120;
          case "eest" -> 180;
          case "awst" -> 480;
          case "jst" -> 540;
          case "acst" -> 570;
          case "aest" -> 600;
          case "acdt" -> 630;
          case "aedt" -> 660;
          case "nzst" -> 720;
          case "nzdt" -> 780;
          case "edt" -> -240;
          case "est", "cdt" -> -300;
          case "mdt" -> -360;
          case "mst", "pdt" -> -420;
          case "pst" -> -480;
          default -> Stamp.NONE;
        };
    return minutes == Stamp.NONE ? minutes : minutes * 60;
  }

  /** The zone that a header names. There, CET means the zone with its summer time. */
  static @Nullable ZoneId zone(String header) {
    for (String token :
        header.replace('(', ' ').replace(')', ' ').replace('[', ' ').replace(']', ' ').split(" ")) {
      String upper = token.toUpperCase(Locale.ROOT);
      boolean shifted =
          upper.length() > 4
              && (upper.startsWith("UTC") || upper.startsWith("GMT"))
              && "+-".indexOf(upper.charAt(3)) >= 0;
      if (shifted) {
        int offset = new StampParser().offsetOf(token);
        return offset == Stamp.NONE ? null : ZoneOffset.ofTotalSeconds(offset);
      } else if (token.indexOf('/') > 3) {
        Optional<String> id =
            ZoneId.getAvailableZoneIds().stream().filter(token::equalsIgnoreCase).findFirst();
        if (id.isPresent()) {
          return ZoneId.of(id.get());
        }
      }
    }
    List<String> words = Names.words(header);
    for (String word : words) {
      String region =
          switch (word) {
            case "cet", "cest", "mez", "mesz" -> "Europe/Brussels";
            case "eet", "eest" -> "Europe/Helsinki";
            case "wet", "bst" -> "Europe/London";
            case "edt", "ept" -> "America/New_York";
            case "cdt", "cpt" -> "America/Chicago";
            case "pdt", "ppt" -> "America/Los_Angeles";
            case "aedt" -> "Australia/Sydney";
            default -> "";
          };
      if (!region.isEmpty()) {
        return ZoneId.of(region);
      }
    }
    return words.stream()
        .mapToInt(Calendars::offset)
        .filter(offset -> offset != Stamp.NONE)
        .mapToObj(ZoneOffset::ofTotalSeconds)
        .findFirst()
        .orElse(null);
  }
}
