package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Control;
import org.junit.jupiter.api.Test;

class MatpowerTest extends InFolder {
  /** Made up. It holds kW and ohms, and converts them in code as feeder files do. */
  static final String FEEDER =
      """
      function mpc = lane
      % A comment; with [brackets
      mpc.version = '2';
      mpc.baseMVA = 20/2;
      mpc.bus = [ % kW
        7 3 0    0  0 0    1 1 0 20 1 1    1;
        8 1 500  0  0 0.3  1 1 0 20 1 1.05 0.95
        9 1 -40  0  0 0    1 1 0 20 1 1.05 0.95;
        10 4 9   0  0 0    1 1 0 20 1 1.05 0.95;
      ];
      mpc.gen = [7, 0, 0, 4, -4, 1.02, 100, 1, Inf, -1; 8 0 0 1 -1 1 100 1 2 0.5; 9 0 0 0 0 1 100 0 1 0];
      mpc.branch = [
        7 8 2 4 0 sqrt(3) 0 0 0 0 1;
        8 7 2 4 0 sqrt(3) 0 0 0 0 1;
        8 9 1 + 2 1e0 0 0 0 0 0 ...
          0 1;
        7 9 1 1 0 0 0 0 0 0 0;
      ];
      mpc.gencost = [2 0 0 3 0 30 0; 2 0 0 3 5 40 6; 2 0 0 3 0 0 0];
      mpc.bus_name = { 'a } %'; 'b' };
      [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD, ...
          GS] = idx_bus;
      Vbase = mpc.bus(1, BASE_KV) * 1e3;
      mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / (mpc.baseMVA * 1e6));
      mpc.bus(1:end, PD) = mpc.bus(:, PD) / 1e3;
      mpc.bus(2, QD) = mpc.bus(2, PD) * tan(acos(0.8));
      """;

  private final List<String> warnings = new ArrayList<>();

  private JsonObject site(String script) {
    Control control =
        new Control() {
          @Override
          public void warn(String sentence) {
            warnings.add(sentence);
          }
        };
    return JsonParser.parseString(DATA.importMatpower(write("lane.m", script), control))
        .getAsJsonObject()
        .getAsJsonArray("sites")
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void theCodeBelowTheTablesIsRun() {
    assertThat(site(FEEDER))
        .isEqualTo(
            JsonParser.parseString(
                """
        {id: feeder,
         network: {baseKv: 20, root: '7', rootVoltagePu: 1.02, minVoltagePu: 0.95, maxVoltagePu: 1.05, lines: [
           {from: '7', to: '8', rOhm: 1, xOhm: 2, maxAmps: 100}, {from: '8', to: '9', rOhm: 3, xOhm: 1},
           {from: '7', to: '9', rOhm: 1, xOhm: 1, closed: false}]},
         assets: [
           {id: load8, type: load, bus: '8', powerKw: 500, reactiveRatio: 0.75},
           {id: infeed9, type: renewable, bus: '9', powerKw: 40, curtailable: false},
           {id: grid1, type: grid, bus: '7', maxImportKw: 100000, maxExportKw: 1000, maxKvar: 4000, buyPrice: 0.03, sellPrice: 0.03},
           {id: gen2, type: generator, bus: '8', minKw: 500, maxKw: 2000, maxKvar: 1000, cost: {a: 5e-6, b: 0.04, c: 6}}]}
        """));
    assertThat(warnings).containsExactly("Shunt capacitors and reactors are left out at buses: 8.");
  }

  @Test
  void aReferenceBusThatCannotCarryTheLoadIsFreed() {
    assertThat(site(FEEDER + "mpc.gen(:, [PMAX PMIN]) = 0.1;").toString())
        .contains("\"maxImportKw\":100000");
    assertThat(warnings)
        .anyMatch(warning -> warning.contains("lifted") && warning.endsWith("gen1."));
  }

  @Test
  void aLoopIsNamed() {
    site(FEEDER + "mpc.branch(:, BR_STATUS) = 1;");
    assertThat(warnings)
        .anyMatch(warning -> warning.contains("not radial") && warning.endsWith("7-9."));
  }

  @Test
  void codeThatIsNotRunIsRefusedNotSkipped() {
    refused(
        () -> site(FEEDER + "mpc = scale_load(2, mpc);\n"), "lane.m:27", "scale_load", "savecase");
    refused(() -> site(FEEDER + "for k = 1:3\n"), "lane.m:27");
    refused(() -> site(FEEDER.replace("-40  0", "-40")), "lane.m:8", "12 numbers");
    refused(() -> site(FEEDER.replace("8 9 1", "8 99 1")), "bus 99");
    refused(() -> site(FEEDER.substring(0, 150)), "lane.m");
  }
}
