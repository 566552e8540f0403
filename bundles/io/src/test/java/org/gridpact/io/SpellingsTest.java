package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import org.gridpact.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a series is written, it reads as the clean one, or the doubt is named. */
class SpellingsTest extends InFolder {
  private static final String DAY = "2024-06-13T00:00";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-06-13T13:00:00+02:00",
        "2024-06-13 11:00Z",
        "2024-06-13T06:00-05:00",
        "2024-06-13 06:00:00 -0500",
        "2024-06-13T16:30+05:30",
        "2024-06-13T13:00+02:00[Europe/Berlin]",
        "2024-06-13T10:59:59.999Z",
        "13.06.2024 13:00",
        "13.06.24, 13:00 Uhr",
        "13.6.2024 13.00",
        "13/06/2024 13h00",
        "6/13/2024 1:00 PM",
        "6/13/24 1:00:00\u202fp.m.",
        "13-Jun-2024 13:00",
        "Thu, 13 Jun 2024 11:00:00 GMT",
        "Jun 13, 2024 1:00 PM",
        "13. Juni 2024 13:00",
        "2024/06/13 13:00 CEST",
        "2024-06-13 12:00 UTC+1",
        "20240613T1300",
        "20240613T110000Z",
        "202406131300",
        "1718276400",
        "1718276400000",
        "45456.5416666667",
        "2024-06-13 13:00 - 14:00",
        "2024-06-13T11:00Z/2024-06-13T12:00Z",
        "2024. 06. 13. 13:00",
        "２０２４-06-13 13:00"
      })
  void stamps(String stamp) {
    near(power("time;kW\n" + stamp + ";7\n", "2024-06-13T13:00", "PT1H", 1, ""), 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1.234,5|1234.5",
        "1,234.5|1234.5",
        "1 234,5|1234.5",
        "1\u00a0234,5|1234.5",
        "1'234.5|1234.5",
        "1.234.567|1234567",
        "12,34,567.5|1234567.5",
        "0,125|0.125",
        ",5|0.5",
        "5.|5",
        "\u22125|-5",
        "5-|-5",
        "(5.5)|-5.5",
        "+5|5",
        "1,5E+03|1500",
        "1.234e-2|0.01234",
        "1500 W|1.5",
        "１２．５|12.5",
        "0.30000000000000004|0.30000000000000004",
        "on|1"
      })
  void numbers(String cell, double expected) {
    assertThat(power("time;x\n" + DAY + ";" + cell + "\n", DAY, "PT1H", 1, ""))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1.2.3", "12,34.5", "about 5", "5 apples", "--5", "1e999", "0x1F", "p5", "1 2"})
  void whatIsNoNumberIsRefused(String cell) {
    refused(
        () -> power("time;x\n" + DAY + ";1\n2024-06-13T01:00;" + cell + "\n", DAY, "PT1H", 1, ""),
        "data.csv:3",
        cell,
        "not a number");
  }

  @Test
  void aDoubtfulMarkIsSettledByOtherCellsOrByTheUser() {
    String csv = "time;x;y\n" + DAY + ";1.022;3\n2024-06-13T01:00;980;";
    refused(
        () -> power(csv + "4", DAY, "PT1H", 2, "'column': 'x'"),
        "data.csv:2",
        "1.022",
        "\"decimal\"");
    near(power(csv + "4", DAY, "PT1H", 2, "'column': 'x', 'decimal': '.'"), 1.022, 980);
    near(power(csv + "4,5", DAY, "PT1H", 2, "'column': 'x'"), 1022, 980);
    near(power(csv.replace(';', ',') + "4", DAY, "PT1H", 2, "'column': 'x'"), 1.022, 980);
    refused(() -> power("time,x\n" + DAY + ",\"1,022\"\n", DAY, "PT1H", 1, ""), "\"decimal\"");
  }

  @Test
  void aDecimalCommaWithoutQuotesIsNotTakenForAnotherColumn() {
    refused(() -> power("time,x\n" + DAY + ",1,5\n", DAY, "PT1H", 1, ""), "data.csv:2", "3 cells");
  }

  @Test
  void dayOrMonthFirstIsSettledByOtherRowsOrByTheUser() {
    String csv = "time,x\n01/02/2024 22:00,1\n01/02/2024 23:00,2\n";
    refused(
        () -> power(csv, "2024-02-01T22:00", "PT1H", 2, ""),
        "data.csv:2",
        "01/02/2024",
        "\"dates\"");
    near(power(csv, "2024-01-02T22:00", "PT1H", 2, "'dates': 'month-first'"), 1, 2);
    near(power(csv + "02/02/2024 00:00,3\n", "2024-02-01T22:00", "PT1H", 3, ""), 1, 2, 3);
    near(power(csv + "01/03/2024 00:00,3\n", "2024-01-02T22:00", "PT1H", 3, ""), 1, 2, 3);
    refused(
        () ->
            power(
                csv + "31/02/2024 00:00,3\n",
                "2024-02-01T22:00",
                "PT1H",
                1,
                "'dates': 'day-first'"),
        "data.csv:4",
        "not a time");
  }

  @Test
  void anIntervalIsNotTakenForAnOffset() {
    near(
        power(
            "time,x\n2024-06-13 00:00-01:00,1\n2024-06-13 01:00-02:00,2\n2024-06-13 02:00-03:00,3\n",
            DAY,
            "PT1H",
            3,
            ""),
        1,
        2,
        3);
    near(
        power(
            "time,x\n2024-06-13 00:00-01:00,1\n2024-06-13 01:00-01:00,2\n2024-06-13 02:00-01:00,3\n",
            "2024-06-13T03:00",
            "PT1H",
            3,
            ""),
        1,
        2,
        3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "start|01:30=1 02:00=2 02:30=3 02:00=4 02:30=5 03:00=6",
        "start|01:30=1 02:00=2 02:00=4 02:30=3 02:30=5 03:00=6",
        "start|03:00=6 02:30=5 02:00=4 02:30=3 02:00=2 01:30=1",
        "start|01:30=1 2A:00=2 2A:30=3 2B:00=4 2B:30=5 03:00=6",
        "end|02:00=1 02:30=2 02:00=3 02:30=4 03:00=5 03:30=6",
        "end|02:00=1 02:30=2 03:00=3 02:30=4 03:00=5 03:30=6"
      })
  void theRepeatedHour(String stamps, String rows) {
    String csv =
        "time,x\n" + ("2024-10-27 " + rows.replace(" ", "\n2024-10-27 ")).replace('=', ',');
    near(
        power(csv, "2024-10-27T01:30", "PT30M", 6, "'stamps': '" + stamps + "'"), 1, 2, 3, 4, 5, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "start|01:00=1 01:30=2 03:00=3",
        "start|01:00=1 01:30=2 02:00=0 02:30=0 03:00=3",
        "end|01:30=1 02:00=2 03:30=3",
        "end|01:30=1 03:00=2 03:30=3"
      })
  void theSkippedHour(String stamps, String rows) {
    String csv =
        "time,x\n" + ("2024-03-31 " + rows.replace(" ", "\n2024-03-31 ")).replace('=', ',');
    near(power(csv, "2024-03-31T01:00", "PT30M", 3, "'stamps': '" + stamps + "'"), 1, 2, 3);
  }

  @Test
  void coarserRowsAreHeldAndFinerAreAveragedAcrossAChangeOfStep() {
    StringBuilder csv = new StringBuilder("time,x\n" + hours(DAY, 8, i -> i));
    for (int q = 0; q < 16; q++) {
      csv.append(LocalDateTime.parse("2024-06-13T08:00").plusMinutes(15L * q))
          .append("+02:00,")
          .append(q == 2 ? "" : 10 + q)
          .append('\n');
    }
    near(power(csv.toString(), "2024-06-13T06:30", "PT30M", 5, ""), 6, 7, 7, 10.5, 13);
  }

  @Test
  void aMissingRowIsAnErrorNotAHeldValue() {
    String csv = "time,x\n" + hours(DAY, 3, i -> 1) + hours("2024-06-13T04:00", 3, i -> 1);
    refused(() -> power(csv, DAY, "PT1H", 7, ""), "no value for 2024-06-13T03:00+02:00");
    refused(
        () -> power(csv, "2024-06-13T04:00", "PT1H", 4, ""), "no value for 2024-06-13T07:00+02:00");
    near(power(csv, "2024-06-13T03:00", "PT1H", 1, "'kind': 'events'"), 1);
  }

  @Test
  void aDailyRowCoversItsWholeDayWhenTheClocksGoBack() {
    assertThat(power("date,x\n2024-10-26,1\n2024-10-27,2\n", "2024-10-27T00:00", "PT1H", 25, ""))
        .containsOnly(2);
  }

  @Test
  void unitsAreConvertedBeforeScaleAndOffset() {
    near(power("time,x (MW)\n" + DAY + ",2\n", DAY, "PT1H", 1, "'scale': 0.5, 'offset': 1"), 1001);
    near(power("time,x\n,W\n" + DAY + ",2000\n", DAY, "PT1H", 1, "'column': 'x'"), 2);
    near(price("time,x [ct/kWh]\n" + DAY + ",25\n", DAY, "PT1H", 1, ""), 0.25);
    refused(() -> power("time,x [EUR/MWh]\n" + DAY + ",25\n", DAY, "PT1H", 1, ""), "EUR/MWh", "kW");
  }

  @Test
  void anotherCurrencyIsAnErrorUntilARateIsGiven() {
    String csv = "time,x [SEK/MWh]\n" + DAY + ",500\n";
    refused(() -> price(csv, DAY, "PT1H", 1, ""), "SEK", "EUR");
    refused(() -> price(csv, DAY, "PT1H", 1, "'scale': 1.25"), "SEK", "EUR");
    refused(() -> price(csv, DAY, "PT1H", 1, "'unit': 'EUR/MWh'"), "SEK", "EUR");
    refused(
        () -> price("time,x,Currency\n" + DAY + ",0.5,GBP\n", DAY, "PT1H", 1, ""), "GBP", "EUR");
    near(price(csv, DAY, "PT1H", 1, "'unit': 'EUR/MWh', 'scale': 0.1"), 0.05);
  }

  @Test
  void aColumnMustBeTheOnlyOneThatStartsSo() {
    String csv = "time,load,load_1,load_10\n" + DAY + ",1,2,3\n";
    near(power(csv, DAY, "PT1H", 1, "'column': 'LOAD_1 '"), 2);
    refused(() -> power(csv, DAY, "PT1H", 1, "'column': 'lo'"), "load, load_1, load_10");
    refused(() -> power(csv, DAY, "PT1H", 1, "'column': 'laod'"), "Did you mean \"load\"?");
  }

  @Test
  void randomDialectsReadAsTheCleanFile() {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      for (int seed = 0; seed < 300; seed++) {
        randomDialect(seed);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @SafeVarargs
  private static <T> T any(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void randomDialect(int seed) {
    Random random = new Random(seed);
    ZonedDateTime start =
        LocalDate.parse(any(random, "2024-03-30", "2024-10-26", "2024-12-31", "2024-02-03"))
            .atStartOfDay(ZoneId.of("Europe/Berlin"));
    Duration step = Duration.ofMinutes(any(random, 5, 15, 30, 60));
    double[] clean =
        random
            .ints(Duration.ofHours(40).dividedBy(step), -300_000, 300_000)
            .mapToDouble(cents -> cents / 100.0)
            .toArray();
    String separator = any(random, ",", ";", "\t", "|");
    String pattern =
        any(
            random,
            "uuuu-MM-dd'T'HH:mmxxx",
            "dd.MM.uuuu HH:mm",
            "M/d/uuuu h:mm a",
            "dd/MM/uuuu HH:mm:ss",
            "uuuu-MM-dd'@'HH:mm",
            "d MMM uuuu HH:mm");
    DateTimeFormatter stamps = DateTimeFormatter.ofPattern(pattern, Locale.US);
    Locale numbers =
        any(
            random,
            Locale.US,
            Locale.GERMANY,
            Locale.FRANCE,
            Locale.forLanguageTag("de-CH"),
            Locale.forLanguageTag("sv-SE"));
    NumberFormat format =
        new DecimalFormat(
            any(random, "0.00", "#,##0.##", "#,##0.000"),
            DecimalFormatSymbols.getInstance(numbers));
    boolean quoted = random.nextBoolean() || separator.equals(",");
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < clean.length; i++) {
      String number = format.format(clean[i]);
      rows.add(
          stamps.format(start.plus(step.multipliedBy(i))).replace("@", separator)
              + separator
              + (quoted ? '"' + number + '"' : number)
              + any(random, "", "", separator));
    }
    if (pattern.endsWith("xxx")) {
      Collections.shuffle(rows, random);
    } else if (random.nextBoolean()) {
      Collections.reverse(rows);
    }
    rows.add(random.nextInt(rows.size()), any(random, "", separator + separator, "# a remark"));
    rows.add(
        0,
        (pattern.contains("@") ? "Date" + separator : "")
            + "Time"
            + separator
            + any(random, "Größe [kW]", " GRÖßE\u00a0(kW) "));
    rows.add(
        0,
        any(random, "", "Site report, June; final", "Exported" + separator + "2025-01-20 10:00"));
    rows.add(any(random, "", "Total" + separator + "5", "(c) Example 2024"));
    String charset = any(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252");
    String text = String.join(any(random, "\n", "\r\n", "\r"), rows);
    write(
        "data.csv",
        (charset.startsWith("w") ? text.replace('\u202f', '\u00a0').replace('\u2212', '-') : text)
            .getBytes(Charset.forName(charset)));
    try {
      assertThat(
              power(
                  null,
                  start.toLocalDateTime().toString(),
                  step.toString(),
                  clean.length,
                  "'column': 'größe'"))
          .as("seed " + seed)
          .containsExactly(clean);
    } catch (InputException e) {
      throw new AssertionError("Seed " + seed + ":\n" + text.substring(0, 300), e);
    }
  }
}
