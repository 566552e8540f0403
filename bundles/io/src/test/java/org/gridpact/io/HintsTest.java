package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gridpact.api.io.ReadOptions;
import org.junit.jupiter.api.Test;

/** What the usual first mistakes are answered with. */
class HintsTest extends InFolder {
  private static final String DAY = "2024-03-05T00:00";

  private List<String> warnings(String header, String key, String more) {
    write("data.csv", "time," + header + "\n" + hours(DAY, 2, i -> 2 - i));
    String series = "'" + key + "': {'file': 'data.csv'" + more + "}";
    return read(one(DAY, "PT1H", 2, key.equals("price") ? "'powerKw': 1, " + series : series))
        .warnings();
  }

  @Test
  void aUnitInAColumnsNameIsPointedOutUnlessItIsDealtWith() {
    assertThat(warnings("load_kwh", "powerKw", ""))
        .singleElement()
        .asString()
        .contains("\"unit\": \"kwh\"");
    assertThat(warnings("phase_c_Wh", "powerKw", "")).singleElement().asString().contains("\"Wh\"");
    for (String header : List.of("price_eur_mwh", "eur_per_mwh")) {
      assertThat(warnings(header, "price", "")).anyMatch(text -> text.contains("\"eur/mwh\""));
      assertThat(warnings(header, "price", ", 'scale': 0.001")).isEmpty();
      near(
          price(
              "time," + header + "\n" + hours(DAY, 2, i -> 50),
              DAY,
              "PT1H",
              2,
              "'unit': 'eur/mwh'"),
          0.05,
          0.05);
    }
    assertThat(warnings("load_kwh", "powerKw", ", 'unit': 'kWh'")).isEmpty();
    for (String header : List.of("load_kw", "roof_w", "wind_5_mw", "kw_per_mwh")) {
      assertThat(warnings(header, "powerKw", "")).as(header).isEmpty();
    }
  }

  @Test
  void aCaseWithoutAStartSaysWhyItLooksAtToday() {
    refused(
        () -> power("time,kw\n" + hours(DAY, 3, i -> 1), null, "PT1H", 2, ""), "has no \"start\"");
    refused(() -> power(null, "2024-04-05T00:00", "PT1H", 2, ""), "move or shorten");
  }

  @Test
  void inspectTellsOfARepeatedHourOnceAndHowToGiveTheZone() {
    var file =
        write(
            "d.csv",
            "time,a,b\n2024-10-27 01:00,1,1\n2024-10-27 02:00,2,2\n2024-10-27 02:00,3,3\n2024-10-27 03:00,4,4\n");
    assertThat(DATA.inspect(file, Map.of()).toString())
        .containsOnlyOnce("Remove one of them")
        .contains("--set zone=");
    assertThat(DATA.inspect(file, Map.of("zone", "Europe/Berlin")).toString())
        .doesNotContain("In doubt");
  }

  @Test
  void aSentCaseIsToldWhereItsFilesBelong() {
    String json = one(DAY, "PT1H", 1, "'powerKw': {'file': 'meter.csv'}").replace('\'', '"');
    refused(
        () -> READER.openConfined(json, "sent", folder).read(Fakes.ALL, ReadOptions.DEFAULT),
        "meter.csv",
        "\"cases\"");
  }

  @Test
  void aGivenStrategyNamesNeitherAFlagNorALine() {
    ReadOptions options = ReadOptions.DEFAULT.withStrategy("{\"hedge\": \"nope\"}");
    assertThatThrownBy(() -> open(one(DAY, "PT1H", 1, "'powerKw': 1")).read(Fakes.ALL, options))
        .hasMessageStartingWith("strategy: hedge");
  }
}
