package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.InputException;
import org.gridpact.api.Unit;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.ReadOptions;
import org.junit.jupiter.api.Test;

/** Damaged files are read or refused with a mend. Nothing else may happen. */
class FuzzTest extends InFolder {
  /** {@code -Dfuzz.rounds=100000} searches for longer. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);

  private static final String[] PIECES = {
    "",
    "\"",
    ",",
    ";",
    "\n",
    "\t",
    " ",
    "-",
    ".",
    ":",
    "/",
    "0",
    "1",
    "24",
    "99",
    "2024",
    "1e400",
    "-1",
    "1e15",
    "99999999999",
    "0.5",
    "null",
    "true",
    "[]",
    "{}",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "%",
    "#",
    "\\",
    "'",
    "\u0000",
    "İ",
    "€",
    "\ud83d",
    "1900-01-01",
    "2999-12-31 24:00",
    "2024-03-31 02:30",
    "NaN",
    "kWh",
    "T",
    "+14:00",
    "<",
    "/*",
    "..."
  };

  private static String mutate(String text, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(changed.length() + 1);
      int end = Math.min(changed.length(), at + random.nextInt(random.nextInt(8) == 0 ? 80 : 4));
      String piece = PIECES[random.nextInt(PIECES.length)];
      switch (random.nextInt(8)) {
        case 0 -> changed.insert(random.nextInt(changed.length() + 1), changed.substring(at, end));
        case 1 -> changed.setLength(random.nextInt(4) == 0 ? at : changed.length());
        case 2, 3, 4 -> {
          // A whole word or number, which tends to keep the syntax sound and so reaches further.
          for (end = at;
              end < changed.length() && Character.isLetterOrDigit(changed.charAt(end)); ) {
            end++;
          }
          while (at > 0 && Character.isLetterOrDigit(changed.charAt(at - 1))) {
            at--;
          }
          changed.replace(at, end, piece);
        }
        default -> changed.replace(at, end, piece);
      }
    }
    return changed.toString();
  }

  private interface Reading {
    void read(String text) throws IOException;
  }

  private static void fuzz(String sample, Reading reading) throws IOException {
    reading.read(sample);
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      String text = mutate(sample, new Random(seed * 0x9E3779B97F4A7C15L));
      try {
        reading.read(text);
      } catch (InputException e) {
        refused++;
        assertThat(e.faults())
            .as(text)
            .isNotEmpty()
            .allMatch(fault -> !fault.problem().isBlank() && !fault.mend().isBlank());
      } catch (RuntimeException e) {
        throw new AssertionError("Seed " + seed + ":\n" + text, e);
      }
    }
    assertThat(refused).as("refusals").isBetween(1, ROUNDS - 1);
  }

  private void readAll(Path file, String column, Map<String, String> options) {
    DATA.inspect(file, options);
    DATA.series(file, List.of(column), Unit.NONE, Duration.ofDays(1), options);
  }

  @Test
  void series() throws IOException {
    Map<String, String> berlin = Map.of("zone", "Europe/Berlin");
    fuzz(ExportsTest.ENTSOE_OLD, text -> readAll(write("d.csv", text), "Day", berlin));
    fuzz(ExportsTest.SMARD, text -> readAll(write("d.csv", text), "Nord", Map.of()));
    fuzz(ExportsTest.PVGIS, text -> readAll(write("d.csv", text), "P", Map.of("stamps", "end")));
    fuzz(
        ExportsTest.METER,
        text -> power(text, "2024-06-03T00:00", "PT30M", 2, "'column': '1-1:1'"));
    fuzz(
        ExportsTest.HOME_ASSISTANT,
        text ->
            power(text, "2024-06-03T00:00", "PT1H", 2, "'column': 'sensor.meter', 'unit': 'kWh'"));
    fuzz(
        "Date,Hour,x\n10/27/2024,1,5\n,2,6\n10/27/2024,3,7\n10/28/2024,1,8\n",
        text -> readAll(write("d.csv", text), "x", berlin));
    fuzz(
        "end,x\n2024-10-27 02:30,1\n2024-10-27 03:00,2\n2024-10-27 02:30,3\n2024-10-27 03:00,4\n",
        text -> readAll(write("d.csv", text), "x", berlin));
    String times =
        IntStream.range(0, 24).mapToObj(hour -> "," + hour + ":00").collect(Collectors.joining());
    fuzz(
        "date" + times + "\n2024-01-02" + ",1".repeat(24) + "\n",
        text -> readAll(write("d.csv", text), "value", berlin));
  }

  @Test
  void workbooks() throws IOException {
    fuzz(ExportsTest.OPENEMS, text -> readAll(write("d.xlsx", workbook(text)), "Cons", Map.of()));
    fuzz(
        new String(workbook(ExportsTest.OPENEMS), StandardCharsets.ISO_8859_1),
        text ->
            readAll(write("d.xlsx", text.getBytes(StandardCharsets.ISO_8859_1)), "Cons", Map.of()));
  }

  @Test
  void samplesAndLines() throws IOException {
    fuzz(
        "day;p1;p2;p3\nMon;0,5;-1;3\nTue;4;1.022;6\n",
        text -> DATA.samples(write("s.csv", text), Map.of()));
    CaseFile file =
        open(
            "{'horizon': {'zone': 'UTC', 'days': 1}, 'sites': [{'id': 's', 'network': {'lines': {'file': 'l.csv'}}}]}");
    String json = Files.readString(file.files().iterator().next());
    fuzz(
        "from,to,r_ohm,closed\n1,2,0.5,\n2,3,1.022,false\n",
        text -> {
          write("l.csv", text);
          READER.openConfined(json, "case", folder).read(Fakes.ALL, ReadOptions.DEFAULT);
        });
  }

  @Test
  void cases() throws IOException {
    writeFullFiles();
    Reading roundTrip =
        text -> {
          String written =
              READER.write(
                  READER.openConfined(text, "case", folder).read(Fakes.ALL, ReadOptions.DEFAULT));
          try {
            assertThat(
                    READER.write(
                        READER
                            .openConfined(written, "case", folder)
                            .read(Fakes.ALL, ReadOptions.DEFAULT)))
                .as(text)
                .isEqualTo(written);
          } catch (InputException e) {
            throw new IllegalStateException("A written case does not read back.", e);
          }
        };
    fuzz(FULL, roundTrip);
    fuzz(READER.write(read(FULL)), roundTrip);
  }

  @Test
  void matpower() throws IOException {
    fuzz(MatpowerTest.FEEDER, text -> DATA.importMatpower(write("f.m", text), Control.NONE));
  }

  @Test
  void plans() throws IOException {
    fuzz(
        PlanFormatTest.json(PlanFormatTest.small("quay", "store")),
        text -> new PlanFormatService().readJson(new StringReader(text), "plan.json"));
  }
}
