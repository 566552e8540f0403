package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.io.DataReader;
import org.gridpact.api.model.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples, lines, and files that are read outside a case. */
class TablesTest extends InFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "p1,p2,p3\n0.5,-1.022,3\n4,0,6\n",
        "Errors of June;;\n\np1;p2;p3\n0,5;-1,022;3\n;;\n4;0;6\nMean;2;3\n",
        ",0,1,2\n0,0.5,-1.022,3\n1,4,0,6\n",
        "1,2,3\n0.5,-1.022,3\n4,0,6\n",
        "0.5 -1.022 3\n4   0      6\n",
        "day\t23:00\t00:00\t01:00\tremark\n2024-01-01\t0.5\t-1.022\t3\tfine\n2024-01-02\t4\t0\t6\n",
        "p3,p2,p1\n3,-1.022,0.5\n6,0,4\n",
        "p1,p2,p3\nW,W,W\n500,-1022,3000\n4000,0,6000\n",
        "\"p1,p2,p3\"\n\"0.5,-1.022,3\"\n\"4,0,6\"\n"
      })
  void samples(String csv) {
    assertThat(DATA.samples(write("s.csv", csv), Map.of()))
        .isDeepEqualTo(new double[][] {{0.5, -1.022, 3}, {4, 0, 6}});
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!,2,3", "1,,3", "1,2", "-,-,-"})
  void aSampleWithAGapIsRefusedNotDropped(String row) {
    refused(
        () -> DATA.samples(write("s.csv", "a,b,c\n1,2,3\n" + row + "\n4,5,6\n"), Map.of()),
        "s.csv:3",
        "where a number belongs");
  }

  private Case withLines(String csv) {
    write("lines.csv", csv);
    return read(
        "{'horizon': {'zone': 'UTC', 'days': 1}, 'sites': [{'id': 's', 'network': {'lines': {'file': 'lines.csv'}}}]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,r_ohm,closed\n1,2,0.5,\n2,3,1.022,false\n",
        "Feeder 7\n\nTo Bus;From Bus;R (Ω);Closed\n2;1;0,5;\n3;2;1,022;0\nTotal;;1,522\nExported by:;planning\n",
        "FROM\tTO\trOhm\tclosed\n-\t-\tohm\t-\n1.0\t2.0\t0.50\t-\n2.0\t3.0\t1.022\tno\n"
      })
  void lines(String csv) {
    assertThat(withLines(csv).sites().get(0).network().settings().rows("lines"))
        .extracting(Settings::values)
        .containsExactly(
            Map.of("from", "1", "to", "2", "rOhm", 0.5),
            Map.of("from", "2", "to", "3", "rOhm", 1.022, "closed", false));
  }

  @Test
  void aLinesFaultNamesItsOwnFileAndAMisspeltLimitIsNotLostSilently() {
    refused(() -> withLines("from,to,r_ohm\n1,2,1\n2,3,-1\n"), "lines.csv:3", "-1");
    refused(() -> withLines("from,to,resistance\n1,2,1\n"), "no column \"r_ohm\"");
    assertThat(withLines("from,to,r_ohm,max_amp\n1,2,1,50\n").warnings())
        .singleElement()
        .asString()
        .contains("Did you mean \"max_amps\"?");
  }

  @Test
  void outsideACaseTheZoneAndStepComeFromTheFile() {
    Path file =
        write(
            "d.csv",
            "time,a [W],b,note\n"
                + hours("2024-03-30T23:00", 6, i -> 1000 * i + "," + (i == 1 ? "" : 1) + ",ok"));
    assertThat(DATA.columns(file, Map.of())).containsExactly("a [W]", "b");
    List<DataReader.Column> columns =
        DATA.series(file, List.of("a", "b"), Unit.KW, null, Map.of("scale", "2"));
    assertThat(columns.get(0).zone()).hasToString("Europe/Berlin");
    assertThat(columns.get(0).series().step()).hasHours(1);
    assertThat(columns.get(0).series().values()).containsExactly(0, 2, 4, 6, 8, 10);
    assertThat(columns.get(1).series().values()).containsExactly(2, Double.NaN, 2, 2, 2, 2);
    assertThat(
            DATA.series(file, List.of("a"), Unit.KW, Duration.ofHours(2), Map.of())
                .get(0)
                .series()
                .values())
        .containsExactly(0, 1.5, 3.5, 5);
    refused(() -> DATA.columns(file, Map.of("zoen", "UTC")), "Did you mean \"zone\"?");
  }

  @Test
  void inspectionTellsWhatWasFoundAndWhatIsInDoubt() {
    assertThat(DATA.inspect(write("d.csv", ExportsTest.SMARD), Map.of()).toString())
        .contains("semicolons", "day first", "PT30M", "€/MWh, comma, 3, 1, -30, 334.1667, 1022.5");
    assertThat(DATA.inspect(write("d.csv", ExportsTest.METER), Map.of()).toString())
        .contains("line 4", "not read", "Set \"register\"");
    assertThat(DATA.inspect(write("d.csv", "p1,p2\n1,2\n"), Map.of()).toString())
        .contains("1 rows of 2 numbers");
  }
}
