package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpact.api.model.Case;
import org.junit.jupiter.api.Test;

/** Files laid out as each source exports them, with made-up values. */
class ExportsTest extends InFolder {
  static final String ENTSOE_OLD =
      """
      "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|XX"
      "27.10.2024 01:00 - 27.10.2024 02:00","10.00","EUR"
      "27.10.2024 02:00 - 27.10.2024 03:00","20.00","EUR"
      "27.10.2024 02:00 - 27.10.2024 03:00","30.00","EUR"
      "27.10.2024 03:00 - 27.10.2024 04:00","-40.00","EUR"
      "27.10.2024 04:00 - 27.10.2024 05:00","-",""
      """;

  static final String SMARD =
      """
      \uFEFFDatum von;Datum bis;Nord [€/MWh] Originalauflösungen;Süd [€/MWh] Originalauflösungen
      03.06.2024 00:00;03.06.2024 00:30;1.022,50;-
      03.06.2024 00:30;03.06.2024 01:00;-;-
      03.06.2024 01:00;03.06.2024 01:30;10,00;-
      03.06.2024 01:30;03.06.2024 02:00;-30,00;-
      """;

  static final String HOME_ASSISTANT =
      """
      entity_id,state,last_changed
      sensor.oven,2000,2024-06-02T21:10:00.000Z
      sensor.oven,500,2024-06-02T22:15:00.000Z
      sensor.oven,unavailable,2024-06-02T23:00:00.120Z
      sensor.oven,100,2024-06-02T23:30:00.000Z
      sensor.oven,0,2024-06-03T00:00:00.000Z
      sensor.meter,7000.0,2024-06-02T21:30:00.000Z
      sensor.meter,7001.0,2024-06-02T22:30:00.000Z
      sensor.meter,unavailable,2024-06-02T22:40:00.000Z
      sensor.meter,0,2024-06-02T22:50:00.000Z
      sensor.meter,7004.0,2024-06-03T00:00:00.000Z
      sensor.meter,0.5,2024-06-03T01:00:00.000Z
      """;

  static final String METER =
      """
      Customer:;Example
      Exported:;05.06.2024

      Zähler;Datum;Von;Bis;OBIS;Wert;Einheit
      M1;03.06.2024;00:00;00:30;1-1:1.29.0;1,5;kWh
      M1;03.06.2024;00:00;00:30;1-1:2.29.0;0,25;kWh
      M1;03.06.2024;00:30;01:00;1-1:1.29.0;2,5;kWh
      M1;03.06.2024;00:30;01:00;1-1:2.29.0;0;kWh
      Summe;;;;;4,25;kWh
      """;

  static final String PVGIS =
      """
      Latitude (decimal degrees):\t48.000
      Nominal power of the PV system (c-Si) (kWp):\t5.0

      time,P,G(i),T2m
      20240603:0810,1500.0,400.0,15.0
      20240603:0910,2500.0,600.0,17.0

      P: PV system power (W)
      G(i): Global irradiance (W/m2)
      """;

  static final String OPENEMS =
      row(1, "Edge-Nr.", "edge0")
          + row(2, "Export created on", "05.06.2024 09:00:00 +0200")
          + row(3, "Export period", "03.06.2024")
          + row(5, "", "Grid buy [kWh]", "Consumption [kWh]")
          + row(6, "", "1,2", "3,4")
          + row(8, "Date / Time", "Grid buy [W]", "Consumption [W]")
          + row(9, "03.06.2024 00:00:00 +0200", 100, 1000)
          + row(10, "03.06.2024 00:30:00 +0200", "", 2000)
          + row(11, "03.06.2024 01:00:00 +0200", 100, 4000)
          + row(12, "03.06.2024 01:30:00 +0200", 100, 5000);

  private static String row(int number, Object... cells) {
    StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
    for (int c = 0; c < cells.length; c++) {
      if (!cells[c].equals("")) {
        xml.append("<c r='")
            .append((char) ('A' + c))
            .append(number)
            .append(
                cells[c] instanceof String
                    ? "' t='inlineStr'><is><t>" + cells[c] + "</t></is></c>"
                    : "'><v>" + cells[c] + "</v></c>");
      }
    }
    return xml + "</row>";
  }

  @Test
  void oldEntsoeRepeatsAnHourWithoutMarkingIt() {
    near(
        price(ENTSOE_OLD, "2024-10-27T01:00", "PT1H", 4, "'column': 'day-ahead price'"),
        0.01,
        0.02,
        0.03,
        -0.04);
    refused(
        () -> price(ENTSOE_OLD, "2024-10-27T01:00", "PT1H", 5, ""),
        "data.csv",
        "no value for 2024-10-27T04:00+01:00");
  }

  @Test
  void oldEntsoeLeavesTheSkippedHourEmpty() {
    String csv =
        """
        "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]"
        "31.03.2024 01:00 - 31.03.2024 02:00","10"
        "31.03.2024 02:00 - 31.03.2024 03:00",""
        "31.03.2024 03:00 - 31.03.2024 04:00","30"
        """;
    near(price(csv, "2024-03-31T01:00", "PT1H", 2, ""), 0.01, 0.03);
  }

  @Test
  void currentEntsoeMarksTheRepeatedHour() {
    String csv =
        """
        MTU (CET/CEST),Area,Day-ahead Price (EUR/MWh),Intraday Period (CET/CEST),Intraday Price (EUR/MWh)
        26/10/2025 01:30:00 - 26/10/2025 02:00:00 (CEST),BZN|XX,1,,
        26/10/2025 02:00:00 (CEST) - 26/10/2025 02:30:00 (CEST),BZN|XX,2,,
        26/10/2025 02:30:00 (CEST) - 26/10/2025 02:00:00 (CET),BZN|XX,3,,
        26/10/2025 02:00:00 (CET) - 26/10/2025 02:30:00 (CET),BZN|XX,4,,
        26/10/2025 02:30:00 (CET) - 26/10/2025 03:00:00,BZN|XX,5,,
        """;
    near(
        price(csv, "2025-10-26T01:30", "PT30M", 5, "'column': 'Day-ahead'"),
        0.001,
        0.002,
        0.003,
        0.004,
        0.005);
  }

  @Test
  void smardHasThousandsMarksAndDashes() {
    near(price(SMARD, "2024-06-03T00:00", "PT1H", 2, "'column': 'Nord'"), 1.0225, -0.01);
    refused(
        () -> price(SMARD, "2024-06-03T00:00", "PT1H", 2, "'column': 'Süd'"), "no values at all");
  }

  @Test
  void oldNordPoolHasItsUnitInTheTitleAndHoursBesideTheDate() {
    String csv =
        "Elspot Prices in EUR/MWh;;\nData was last updated 01-01-2025;;\n;Hours;SE4\n27-10-2024;01\u00a0-\u00a002;1,5\n"
            + "27-10-2024;02\u00a0-\u00a003;2\n27-10-2024;02\u00a0-\u00a003;3\n27-10-2024;03\u00a0-\u00a004;4\n";
    near(price(csv, "2024-10-27T01:00", "PT1H", 4, "'column': 'SE4'"), 0.0015, 0.002, 0.003, 0.004);
  }

  @Test
  void currentNordPoolLeavesOpenWhatThePriceIsFor() {
    String csv =
        "Delivery Start (CET);Delivery End (CET);SE4 Price (EUR)\n03.06.2024 00:00:00;03.06.2024 01:00:00;41.5\n";
    refused(() -> price(csv, "2024-06-03T00:00", "PT1H", 1, ""), "per kWh or per MWh", "\"unit\"");
    near(price(csv, "2024-06-03T00:00", "PT1H", 1, "'unit': 'EUR/MWh'"), 0.0415);
  }

  @Test
  void aemoStampsTheEnd() {
    String csv =
        "REGION,SETTLEMENTDATE,RRP,PERIODTYPE\nX1,2024/06/03 08:00:00,999,TRADE\nX1,2024/06/03 08:30:00,10,TRADE\nX1,2024/06/03 09:00:00,30,TRADE\n";
    near(
        price(
            csv,
            "2024-06-03T00:00",
            "PT1H",
            1,
            "'unit': 'EUR/MWh', 'zone': '+10:00', 'stamps': 'end'"),
        0.02);
    near(price(csv, "2024-06-03T00:00", "PT1H", 1, "'unit': 'EUR/MWh', 'zone': '+10:00'"), 0.02);
  }

  @Test
  void homeAssistantStatesHoldUntilTheyChange() {
    near(
        power(
            HOME_ASSISTANT, "2024-06-03T00:00", "PT1H", 2, "'column': 'sensor.oven', 'unit': 'W'"),
        0.875,
        0.1);
    refused(
        () -> power(HOME_ASSISTANT, "2024-06-03T00:00", "PT1H", 2, "'column': 'state'"),
        "several series",
        "sensor.oven, sensor.meter");
  }

  @Test
  void homeAssistantCountersSurviveDropoutsAndRestarts() {
    near(
        power(
            HOME_ASSISTANT,
            "2024-06-03T00:00",
            "PT1H",
            3,
            "'register': 'sensor.meter', 'unit': 'kWh'"),
        1.5,
        2,
        0.5);
  }

  @Test
  void aCounterIsNeverTakenForAPower() {
    String rows = hours("2024-06-03T00:00", 60, i -> 9000 + 2 * i);
    refused(
        () -> power("last_changed,state\n" + rows, "2024-06-03T00:00", "PT1H", 2, ""),
        "only rise",
        "\"unit\"");
    Case problem = withPower("time,reading [kWh]\n" + rows, "2024-06-03T00:00", "PT1H", 2, "");
    near(thing(problem).series("powerKw"), 2, 2);
    assertThat(problem.warnings()).singleElement().asString().contains("meter's readings");
    refused(
        () ->
            power(
                "time,e [kWh]\n" + hours("2024-06-03T00:00", 60, i -> i),
                "2024-06-03T00:00",
                "PT1H",
                2,
                ""),
        "\"kind\"");
    near(power(null, "2024-06-03T00:00", "PT1H", 2, "'kind': 'intervals'"), 0, 1);
  }

  @Test
  void aRisingMorningOrADailyTotalIsNotGuessedAt() {
    refused(
        () ->
            power(
                "time,e [kWh]\n" + hours("2024-06-03T00:00", 8, i -> 500 + i),
                "2024-06-03T00:00",
                "PT1H",
                2,
                ""),
        "\"kind\"");
    String totals = "time,e [kWh]\n" + hours("2024-06-03T00:00", 72, i -> 3 * (i % 24));
    assertThat(withPower(totals, "2024-06-03T00:00", "PT1H", 2, "").warnings())
        .singleElement()
        .asString()
        .contains("running totals");
    near(power(totals, "2024-06-04T05:00", "PT1H", 2, "'kind': 'counter'"), 3, 3);
  }

  @Test
  void pvgisIsInUtcAndExplainsItsUnitsBelow() {
    near(power(PVGIS, "2024-06-03T10:00", "PT1H", 2, "'column': 'P'"), 1.5, 2.5);
    Case scaled = withPower(PVGIS, "2024-06-03T10:00", "PT1H", 2, "'column': 'P', 'scale': 0.001");
    near(thing(scaled).series("powerKw"), 1.5, 2.5);
    assertThat(scaled.warnings()).singleElement().asString().contains("\"unit\"");
  }

  @Test
  void aMeterFileHasOneRowPerRegister() {
    near(power(METER, "2024-06-03T00:00", "PT30M", 2, "'column': '1-1:1.29'"), 3, 5);
    near(
        power(METER, "2024-06-03T00:00", "PT1H", 1, "'column': 'Wert', 'register': '1-1:2.29.0'"),
        0.25);
    refused(
        () -> power(METER, "2024-06-03T00:00", "PT1H", 1, "'column': 'Wert'"),
        "data.csv:6",
        "line 5",
        "\"register\"",
        "1-1:2.29.0");
  }

  @Test
  void aMeterFileMayHaveTheDayAcross() {
    String times =
        IntStream.rangeClosed(1, 24).mapToObj(h -> h % 24 + ":00").collect(Collectors.joining(","));
    String values =
        IntStream.rangeClosed(1, 24).mapToObj(h -> h % 5 + "").collect(Collectors.joining(","));
    String csv =
        "Channel,Date,"
            + times
            + ",Total\nuse,13/06/2024,"
            + values
            + ",50\nfeed,13/06/2024,"
            + "0,".repeat(24)
            + "0\nuse,14/06/2024,"
            + values
            + ",50\n";
    near(power(csv, "2024-06-13T22:00", "PT1H", 3, "'column': 'use', 'unit': 'kWh'"), 3, 4, 1);
  }

  @Test
  void aMeterFileMayNameTheLastMinuteOfEachRow() {
    String csv =
        "TYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST\nUsage,6/13/2024,00:00,00:14,0.25,kWh,$0.05\nUsage,6/13/2024,00:15,00:29,0.5,kWh,$0.10\n";
    near(power(csv, "2024-06-13T00:00", "PT15M", 2, "'column': 'usage'"), 1, 2);
  }

  @Test
  void aDateMayBeWrittenOnceForItsDay() {
    near(
        power(
            "Date,Time,x\n2024-06-02,22:00,1\n,23:00,2\n2024-06-03,00:00,3\n2024-06-03,01:00,4\n",
            "2024-06-02T22:00",
            "PT1H",
            4,
            ""),
        1,
        2,
        3,
        4);
  }

  @Test
  void periodsAreCountedFromMidnight() {
    String csv =
        "Date;Hour;Load\n"
            + IntStream.rangeClosed(1, 25)
                .mapToObj(h -> "2024-10-27;" + h + ";" + h * 10 + "\n")
                .collect(Collectors.joining());
    near(power(csv, "2024-10-27T01:00", "PT1H", 4, ""), 20, 30, 40, 50);
  }

  @Test
  void openEmsHasTotalsAboveItsTable() {
    write("data.csv", workbook(OPENEMS));
    near(power(null, "2024-06-03T00:00", "PT1H", 2, "'column': 'Consumption'"), 1.5, 4.5);
    refused(
        () -> power(null, "2024-06-03T00:00", "PT1H", 2, "'sheet': 'Exprot'"),
        "Did you mean \"Export\"?");
  }

  @Test
  void aWorkbooksDatesAndNumbersAreNeverInDoubt() {
    write(
        "data.csv",
        workbook(
            "<row><c t='s'><v>0</v></c><c t='str'><f>A1</f><v>load</v></c></row>"
                + "<row><c s='1'><v>45293</v></c><c><v>1.022</v></c></row><row><c s='1'><v>45293.041666666664</v></c><c><f>1+1</f><v>2</v></c></row>"));
    near(power(null, "2024-01-02T00:00", "PT1H", 2, "'column': 'load'"), 1.022, 2);
  }
}
