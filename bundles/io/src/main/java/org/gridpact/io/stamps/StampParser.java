package org.gridpact.io.stamps;

import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.util.Locale;
import java.util.Set;

/**
 * Reads a date, a time of day, both, or an interval of them, as exports in any locale write them.
 */
final class StampParser {
  private static final int LONGEST = 100;

  final Stamp start = new Stamp();
  final Stamp end = new Stamp();

  /** Whether 01/02/2026 is in January. */
  boolean monthFirst;

  /** Whether 00:00-01:00 is an interval rather than a time with an offset. */
  boolean dashIsRange;

  /** Whether a bare number may be a stamp: 20260615, seconds from 1970, a spreadsheet's days. */
  boolean numeric;

  /** The mark in the last date that did not start with its year; 0 if it did. */
  char orderMark;

  private String text = "";
  private int at;
  private int digits;
  private boolean hourlyUtc;

  /** Reads a cell that starts with a date. */
  boolean dated(String cell) {
    if (!begin(cell)) {
      return false;
    }
    if (numeric && number(cell)) {
      return true;
    }
    at = 0;
    return stamp(start) && rest();
  }

  /** Reads a cell that is a time of day, or an interval such as {@code 00 - 01}. */
  boolean clock(String cell) {
    if (!begin(cell) || !time(start, false)) {
      return false;
    }
    boolean bare = at <= 2;
    if (peek() != '-' || !dashIsRange && cell.indexOf(':', 3) == 5) {
      zone(start);
    }
    return rest() && !(bare && end.isEmpty());
  }

  /** The offset in text such as {@code UTC+1}. */
  int offsetOf(String cell) {
    begin(cell);
    zone(start);
    return at == text.length() ? start.offset : Stamp.NONE;
  }

  private boolean begin(String cell) {
    text = cell;
    at = cell.startsWith("'") ? 1 : 0;
    orderMark = 0;
    hourlyUtc = false;
    start.clear();
    end.clear();
    return !cell.isEmpty() && cell.length() <= LONGEST;
  }

  private boolean number(String cell) {
    int whole = 0;
    while (whole < cell.length() && isDigit(cell.charAt(whole))) {
      whole++;
    }
    String fraction =
        whole < cell.length() && ".,".indexOf(cell.charAt(whole)) >= 0
            ? cell.substring(whole + 1)
            : cell.substring(whole);
    if (!fraction.chars().allMatch(StampParser::isDigit)
        || whole != 5 && whole != 10 && whole != 13) {
      return false;
    }
    double value = Double.parseDouble(cell.substring(0, whole) + "." + fraction + "0");
    if (whole == 10 && cell.startsWith("20") && fraction.isEmpty() && stamp(start)) {
      return true;
    }
    long seconds =
        Math.round(whole == 5 ? (value - 25_569) * Stamp.DAY : whole == 13 ? value / 1000 : value);
    start.day = (int) Math.floorDiv(seconds, Stamp.DAY);
    start.clock = Math.floorMod(seconds, Stamp.DAY);
    start.offset = whole == 5 ? Stamp.NONE : 0;
    return seconds >= 0;
  }

  /** Reads the end of an interval, if anything follows. */
  private boolean rest() {
    spaces();
    if (at == text.length()) {
      return true;
    }
    if (!take("-\u2013\u2014/~") && !Set.of("to", "bis").contains(word())) {
      return false;
    }
    spaces();
    int from = at;
    char mark = orderMark;
    if (!stamp(end)) {
      at = from;
      end.clear();
      if (!time(end, false)) {
        return false;
      }
      zone(end);
    }
    orderMark = mark;
    spaces();
    return at == text.length();
  }

  private boolean stamp(Stamp stamp) {
    if (!date(stamp)) {
      return false;
    }
    int from = at;
    boolean compact = digits == 8;
    hourlyUtc = compact && peek() == ':';
    if (!take("Tt:_")) {
      take(",");
      spaces();
    }
    if (!isDigit(peek())) {
      at = from;
      take("Zz");
      return true;
    }
    if (!time(stamp, compact)) {
      return false;
    }
    zone(stamp);
    if (hourlyUtc) {
      // PVGIS stamps an hour with the minute of its satellite image, always in UTC.
      stamp.clock -= stamp.clock % 3600;
      stamp.offset = 0;
    }
    return true;
  }

  private boolean date(Stamp stamp) {
    int named = 0;
    if (Character.isLetter(peek())) {
      named = Calendars.month(word());
      marks();
      if (named == 0 && Character.isLetter(peek())) {
        named = Calendars.month(word());
        marks();
      }
    }
    int first = digits(8);
    int firstDigits = digits;
    if (firstDigits == 8 && named == 0) {
      return (numeric || at < text.length() && !isDigit(peek()))
          && day(stamp, first / 10_000, first / 100 % 100, first % 100);
    }
    char mark = peek();
    if (firstDigits == 0 || !marks()) {
      return false;
    }
    if (named > 0) {
      return day(stamp, digits(4), named, first);
    }
    boolean isName = Character.isLetter(peek());
    int second = isName ? Calendars.month(word()) : digits(2);
    if (!isName && (digits == 0 || peek() != mark || "./-".indexOf(mark) < 0) || !marks()) {
      return false;
    }
    int third = digits(firstDigits == 4 ? 2 : 4);
    if (firstDigits == 4) {
      take(".");
      return day(stamp, first, second, third);
    } else if (firstDigits > 2 || digits != 2 && digits != 4) {
      return false;
    }
    int year = digits == 4 ? third : third + (third < 70 ? 2000 : 1900);
    orderMark = isName ? 0 : mark;
    return monthFirst && !isName
        ? day(stamp, year, first, second)
        : day(stamp, year, second, first);
  }

  private static boolean day(Stamp stamp, int year, int month, int day) {
    if (year < 1900
        || year > 2999
        || month < 1
        || month > 12
        || day < 1
        || day > 28 && day > Month.of(month).length(IsoChronology.INSTANCE.isLeapYear(year))) {
      return false;
    }
    stamp.day = (int) LocalDate.of(year, month, day).toEpochDay();
    return true;
  }

  private boolean time(Stamp stamp, boolean compact) {
    int hour = digits(2);
    if (digits == 0) {
      return false;
    }
    // German files call the repeated hours 2A and 2B; their order tells the same.
    if (at + 1 < text.length() && text.charAt(at + 1) == ':') {
      take("AB");
    }
    int minute = 0;
    int second = 0;
    if (take(":.h") || compact && isDigit(peek())) {
      minute = digits(2);
      if (digits == 1) {
        return false;
      }
      if (take(":.") || compact && isDigit(peek())) {
        second = digits(2);
        if (take(".,")) {
          second += peek() >= '5' && peek() <= '9' ? 1 : 0;
          digits(9);
        }
      }
    }
    int from = at;
    spaces();
    String suffix = word();
    if ((suffix.equals("a") || suffix.equals("p")) && take(".")) {
      spaces();
      suffix += word();
      take(".");
    }
    if ((suffix.equals("am") || suffix.equals("pm")) && hour <= 12) {
      hour = hour % 12 + (suffix.equals("pm") ? 12 : 0);
    } else if (!suffix.equals("uhr") && !suffix.equals("h")) {
      at = from;
    }
    stamp.clock = hour * 3600 + minute * 60 + second;
    return minute < 60 && second <= 60 && stamp.clock <= Stamp.DAY;
  }

  /** Reads an offset or a zone's abbreviation, if one follows. */
  private void zone(Stamp stamp) {
    int from = at;
    spaces();
    boolean bracket = take("(");
    String word = word();
    int named = Calendars.offset(word);
    int after = at;
    int offset = named == 0 || word.isEmpty() ? signedOffset() : Stamp.NONE;
    if (offset == Stamp.NONE) {
      offset = named;
      at = after;
    }
    // CST and IST stand for several zones, so the file's zone has to tell.
    boolean vague = word.equals("cst") || word.equals("ist");
    if (offset == Stamp.NONE && !vague || bracket && !take(")")) {
      at = from;
      return;
    }
    stamp.offset = offset;
    if (peek() == '[' && text.indexOf(']', at) > 0) {
      at = text.indexOf(']', at) + 1;
    }
  }

  private int signedOffset() {
    int sign = take("+") ? 1 : !dashIsRange && take("-\u2212") ? -1 : 0;
    int hours = digits(2);
    if (sign == 0 || digits == 0) {
      return Stamp.NONE;
    }
    take(":");
    int minutes = digits(2);
    return hours > 14 || minutes > 59 || digits == 1
        ? Stamp.NONE
        : sign * (hours * 3600 + minutes * 60);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private boolean take(String anyOf) {
    boolean found = at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private void spaces() {
    while (peek() == ' ') {
      at++;
    }
  }

  /** Passes what stands between the parts of a date; false if nothing does. */
  private boolean marks() {
    int from = at;
    take("./-,");
    take("-,");
    spaces();
    return at > from;
  }

  private int digits(int most) {
    int value = 0;
    for (digits = 0; digits < most && isDigit(peek()); digits++) {
      value = value * 10 + text.charAt(at++) - '0';
    }
    return value;
  }

  private String word() {
    int from = at;
    while (Character.isLetter(peek())) {
      at++;
    }
    return at == from ? "" : text.substring(from, at).toLowerCase(Locale.ROOT);
  }
}
