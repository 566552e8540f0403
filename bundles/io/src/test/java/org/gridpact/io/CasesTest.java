package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.Site;
import org.junit.jupiter.api.Test;

class CasesTest extends InFolder {
  private static final String DAY = "2024-06-13T00:00";

  @Test
  void everyKindOfValueIsResolved() {
    writeFullFiles();
    Case problem = read(FULL);
    Asset a = problem.sites().get(0).assets().get(0);
    assertThat(a.bus()).isEqualTo("2");
    near(a.settings().series("powerKw"), 144, 146);
    near(a.settings().series("price"), 0.1, 0.3);
    near(a.settings().group("error").series("belowKw"), 1, 1);
    assertThat(a.settings().text("mode")).isEqualTo("eco");
    assertThat(a.settings().place("count").line()).isEqualTo(7);
    assertThat(problem.sites().get(0).network().settings().rows("lines"))
        .extracting(line -> line.number("maxAmps", -1))
        .containsExactly(-1.0, 100.0);
    ForecastSource source =
        problem.sites().get(0).assets().get(1).settings().get("powerKw", ForecastSource.class);
    assertThat(source.forecaster().type()).isEqualTo("seasonal");
    assertThat(source.history().start()).isEqualTo("2024-03-01T23:00:00Z");
    assertThat(source.history().values()).hasSize(80).startsWith(0, 1, 2, 3, 4, Double.NaN, 6);
    assertThat(source.weather()).containsOnlyKeys("sun_forecast");
    assertThat(problem.sites().get(1).remote()).isTrue();
    assertThat(problem.warnings()).isEmpty();
  }

  @Test
  void aWrittenCaseNeedsNoFileAndReadsBackTheSame() {
    writeFullFiles();
    Case problem = read(FULL);
    String written = READER.write(problem);
    Case again =
        READER
            .openConfined(written, "stored", folder.resolve("empty"))
            .read(Fakes.ALL, ReadOptions.DEFAULT);
    assertThat(again)
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Place.class)
        .withEqualsForType(Double::equals, Double.class)
        // Line numbers differ; a network's lines are among the values.
        .ignoringFieldsMatchingRegexes(".*(?<!values)\\.lines")
        .isEqualTo(problem);
    assertThat(READER.write(again))
        .isEqualTo(written)
        .containsOnlyOnce("[0.1, -0.2]")
        .contains("0.30000000000000004", "\"forecastsKw\"", "\"channel\": \"load\"");
  }

  @Test
  void allFaultsComeAtOnceInTheOrderOfTheirLines() {
    String json =
        """
        {'horizon': {'start': '2024-10-27T00:00', 'zone': 'Europe/Berlin', 'days': 1},
         'sites': [{'id': 'quay', 'assets': [
           {'id': 'a', 'type': 'thing', 'powerkW': 1},
           {'id': 'a', 'type': 'thing', 'powerKw': [1, 2],
            'soc': 50, 'mode': 'bost'},
           {'id': 'b', 'type': 'thnig'},
           {'id': 'c', 'type': 'thing', 'powerKw': 1, 'fixed': true, 'mode': 'boost', 'bus': 3},
           {'id': 'd', 'type': 'thing', 'price': null, 'powerKw': 1,
            'powerKw': {'file': 'csae.json'}}]}],
         'links': [{'id': 'l', 'from': 'quay', 'to': 'qauy', 'maxKw': -1}]}
        """;
    InputException thrown = catchThrowableOfType(InputException.class, () -> read(json));
    assertThat(thrown.faults())
        .extracting(fault -> fault.place().line())
        .containsExactly(3, 4, 4, 5, 5, 6, 7, 7, 8, 9, 9, 10, 10);
    assertThat(thrown)
        .hasMessageContainingAll(
            "case.json:3: sites.quay.assets.a.powerkW",
            "Did you mean \"powerKw\"?",
            "already used on line 3",
            "2 values, but the horizon has 25",
            "write 0.5",
            "Did you mean \"boost\"?",
            "Did you mean \"thing\"?",
            "cannot boost",
            "has no bus \"3\"",
            "is null",
            "already on line 8",
            "Did you mean \"case.json\"?",
            "Did you mean \"quay\"?",
            "at least 0");
  }

  @Test
  void brokenJsonIsPlacedAndCommentsAreNot() {
    refused(() -> read("{'name': 'x'\n 'sites': []}"), "case.json:2", "comma");
    refused(() -> read("{'name': 'C:\\data'}"), "backslash");
    refused(() -> read("{'format': 2, 'novelty': 1}"), "format 2", "newer");
    assertThat(
            read("\uFEFF// Mine\r"
                    + one(
                        DAY,
                        "PT1H",
                        1,
                        "/* 'soc': 7, */ 'powerKw': [3,], 'mode': 'eco', // it's on\n"))
                .sites())
        .hasSize(1);
  }

  @Test
  void theHorizonFollowsTheCalendar() {
    String json = one("2024-03-31", "PT15M", 1, "'powerKw': 1").replace("'periods'", "'days'");
    assertThat(read(json).horizon().periods()).isEqualTo(92);
    refused(() -> read(json.replace("PT15M", "PT2H")), "23 hours");
    refused(() -> read(json.replace("Europe/Berlin", "Berlin")), "Did you mean \"Europe/Berlin\"?");
    refused(
        () -> read(json.replace("2024-03-31", "2024-10-27T02:30")),
        "twice",
        "2024-10-27T02:30+01:00");
  }

  @Test
  void aCaseWithoutAStartRollsAndEndsWhereItsFilesDo() {
    write("data.csv", "time,x\n" + hours(DAY, 14, i -> i));
    CaseFile file =
        open(
            one(
                null,
                "PT1H",
                4,
                "'powerKw': {'file': 'data.csv'}, 'maxKw': {'daily': [10, 20]}, 'error': {'samples': [[1, 2, 3, 4]]}"));
    Instant now = Instant.parse("2024-06-13T09:40:00Z");
    Case problem = file.read(Fakes.ALL, new ReadOptions("{}", "{}", null, now, true));
    assertThat(file.rolls()).isTrue();
    near(thing(problem).series("powerKw"), 11, 12, 13);
    near(thing(problem).series("maxKw"), 10, 20, 20);
    near(thing(problem).group("error").get("samples", Samples.class).rows()[0], 1, 2, 3);
    assertThat(problem.warnings())
        .anyMatch(warning -> warning.contains("ends early, at 2024-06-13T14:00+02:00"));
    refused(
        () -> file.read(Fakes.ALL, new ReadOptions("{}", "{}", null, now, false)),
        "2024-06-13T14:00+02:00");
  }

  @Test
  void aStrategyPartComesFromTheFirstLayerThatNamesIt() {
    CaseFile file =
        open(
            "{'horizon': {'zone': 'UTC', 'days': 1}, 'links': [{'id': 'l', 'from': 'a', 'to': 'b', 'maxKw': 1}],"
                + "'strategy': {'hedge': {'type': 'gone', 'x': 1}, 'solver': 'highs'}}");
    Case problem =
        file.read(
            Fakes.ALL,
            new ReadOptions(
                "{\"hedge\": \"margin\"}",
                "{\"solver\": \"auto\", \"coordinator\": \"admm\"}",
                null,
                null,
                false));
    assertThat(problem.strategy().parts().values())
        .extracting(Choice::type)
        .containsExactly("margin", "admm", "highs", "nash");
    assertThat(problem.sites())
        .extracting(Site::id, Site::remote)
        .map(Object::toString)
        .containsExactly("(\"a\", true)", "(\"b\", true)");
    assertThat(read(one(DAY, "PT1H", 1, "'powerKw': 1")).strategy().parts().values())
        .extracting(Choice::type)
        .containsExactly("none", "central", "auto");
  }

  @Test
  void filesAreReadAgainOnlyOnceTheyChange() {
    writeFullFiles();
    CaseFile file = open(FULL);
    Supplier<double[]> history =
        () ->
            file.read(Fakes.ALL, ReadOptions.DEFAULT)
                .sites()
                .get(0)
                .assets()
                .get(1)
                .settings()
                .get("powerKw", ForecastSource.class)
                .history()
                .values();
    double[] first = history.get();
    assertThat(history.get()).isSameAs(first);
    write("past.csv", "time,actual,sun_forecast\n" + hours("2024-03-02T00:00", 90, i -> "7,7"));
    assertThat(history.get()).hasSize(90).containsOnly(7);
    assertThat(file.files())
        .extracting(path -> path.getFileName().toString())
        .containsExactlyInAnyOrder("case.json", "lines.csv", "samples.csv", "past.csv");
  }

  @Test
  void aConfinedCaseReadsNothingOutsideItsFolder() throws IOException {
    Path outside = write("outside.csv", "time,x\n" + DAY + ",1\n");
    Path inside = Files.createDirectory(folder.resolve("cases"));
    Files.copy(outside, inside.resolve("own.csv"));
    Files.createSymbolicLink(inside.resolve("link.csv"), outside);
    Files.createSymbolicLink(inside.resolve("up"), folder);
    Function<String, Case> naming =
        name ->
            READER
                .openConfined(
                    one(DAY, "PT1H", 1, "'powerKw': {'file': '" + name + "'}").replace('\'', '"'),
                    "sent",
                    inside)
                .read(Fakes.ALL, ReadOptions.DEFAULT);
    near(thing(naming.apply("own.csv")).series("powerKw"), 1);
    for (String name :
        List.of(
            "../outside.csv",
            "..\\\\outside.csv",
            outside.toString(),
            "link.csv",
            "up/outside.csv",
            "up/outsid.csv",
            "../absent.csv",
            "../cases",
            "")) {
      refused(() -> naming.apply(name), "outside the folder");
    }
  }

  @Test
  void valuesAThousandTimesOffGiveAWarning() {
    write("data.csv", "time,x\n" + DAY + ",40\n");
    Function<String, List<String>> warnings =
        keys -> read(one(DAY, "PT1H", 1, "'maxKw': 100, " + keys)).warnings();
    assertThat(
            warnings.apply(
                "'powerKw': {'file': 'data.csv'}, 'price': {'file': 'data.csv', 'unit': 'EUR/MWh'}"))
        .isEmpty();
    assertThat(warnings.apply("'powerKw': {'file': 'data.csv', 'unit': 'MW'}"))
        .singleElement()
        .asString()
        .contains("sites.s.assets.a.powerKw", "40000", "1,000 times");
    assertThat(warnings.apply("'powerKw': {'file': 'data.csv', 'unit': 'W'}"))
        .singleElement()
        .asString()
        .contains("0.04", "1,000 times");
    assertThat(warnings.apply("'powerKw': 1, 'price': {'file': 'data.csv'}"))
        .singleElement()
        .asString()
        .contains("EUR/MWh");
  }

  private Case withHistory(String start, int periods, int days) {
    return read(
        one(
            start,
            "PT1H",
            periods,
            "'powerKw': 1, 'error': {'history': {'file': 'h.csv', 'forecast': 'f', 'actual': 'a', 'days': "
                + days
                + ", 'scale': 2}}"));
  }

  private static Samples history(Case problem) {
    return thing(problem).group("error").get("history", Samples.class);
  }

  @Test
  void errorHistoryGoesByTheWallClockAndNeverLooksAhead() {
    // Each error is its row's number. Rows 48 to 72 are the day on which the clocks go back.
    write(
        "h.csv",
        "time,f,a\n" + hours("2024-10-25T00:00", 200, i -> "10," + (i == 30 ? "" : 10 + i)));
    Case problem = withHistory("2024-10-29T00:00", 24, 4);
    assertThat(history(problem).rows()).hasNumberOfRows(3);
    assertThat(history(problem).rows()[1]).startsWith(96, 98, 100, 104).endsWith(144);
    assertThat(history(problem).rows()[2]).endsWith(192);
    assertThat(history(problem).forecastsKw()[0]).containsOnly(20);
    assertThat(problem.warnings())
        .singleElement()
        .asString()
        .contains("1 of the 4 days", "2024-10-26");
    assertThat(history(withHistory("2024-10-27T00:00", 25, 2)).rows()[0]).startsWith(0, 2, 4, 4, 6);
    assertThat(Arrays.asList(history(withHistory("2024-10-31T00:00", 48, 3)).rows()))
        .extracting(row -> row[47])
        .containsExactly(240.0, 288.0);
    refused(() -> withHistory("2024-10-25T00:00", 24, 3), "No day", "2024-10-25T00:00+02:00");
  }

  @Test
  void theSchemaAgreesWithTheReader() {
    writeFullFiles();
    org.everit.json.schema.Schema schema =
        org.everit.json.schema.loader.SchemaLoader.load(
            new org.json.JSONObject(READER.schema(Fakes.ALL)));
    schema.validate(new org.json.JSONObject(FULL));
    schema.validate(new org.json.JSONObject(READER.write(read(FULL))));
    Map.of(
            "\"count\": 3",
            "\"count\": 0",
            "\"fixed\"",
            "\"fxied\"",
            "\"margin\"",
            "\"gone\"",
            "\"scale\"",
            "\"scael\"",
            "\"periods\": 2",
            "\"periods\": 2, \"days\": 1",
            "\"lines\":",
            "\"line\":",
            "\"id\": \"c\", ",
            "",
            "{\"load\"",
            "{\"lode\"")
        .forEach(
            (right, wrong) -> {
              refused(() -> read(FULL.replace(right, wrong)), "case.json");
              assertThatThrownBy(
                      () -> schema.validate(new org.json.JSONObject(FULL.replace(right, wrong))),
                      wrong)
                  .isInstanceOf(org.everit.json.schema.ValidationException.class);
            });
  }
}
