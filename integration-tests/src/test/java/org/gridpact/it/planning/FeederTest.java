package org.gridpact.it.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gridpact.api.InputException;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.SitePlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small 10 kV feeders whose power flow has a closed form. */
class FeederTest {
  private static final String LOAD = "{'id': 'load', 'type': 'load', 'bus': 'b', 'powerKw': 1000}";
  private static final String LINE = line("a", "b", 5, "");

  private static String line(String from, String to, double ohm, String more) {
    return "{'from': '%s', 'to': '%s', 'rOhm': %s, 'xOhm': 0%s}".formatted(from, to, ohm, more);
  }

  private static String feeder(String lines, String limits, double price, String assets) {
    return Planning.text(
        1,
        ("'sites': [{'id': 'home', 'network': {'baseKv': 10, 'root': 'a', 'lines': [%s]%s},"
                + " 'assets': [{'id': 'grid', 'type': 'grid', 'maxImportKw': 5000, 'maxExportKw':"
                + " 5000, 'maxKvar': 5000, 'buyPrice': %s, 'sellPrice': %s}, %s]}]")
            .formatted(lines, limits, price, price - 0.1, assets));
  }

  /** The far voltage V solves V·(1 − V) = r·P, which is 0.05 here. */
  private static final double VOLTAGE = (1 + Math.sqrt(1 - 4 * 0.05)) / 2;

  @ParameterizedTest
  @ValueSource(strings = {"conic", "highs", "ojalgo"})
  void lossesVoltageAndPriceMatchTheClosedForm(String solver) {
    String json = feeder(line("b", "a", 5, ""), "", 1, LOAD);
    Plan plan = Planning.plan(Planning.read(json, "{'solver': {'type': '" + solver + "'}}"));
    SitePlan site = plan.sites().get("home");
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(plan.objective()).isCloseTo(1000 / VOLTAGE, within(0.05));
    assertThat(site.tables().get("voltagePu").get("b")[0]).isCloseTo(VOLTAGE, within(1e-5));
    assertThat(site.tables().get("busPrice").get("b")[0])
        .isCloseTo(1 / Math.sqrt(0.8), within(5e-3));
  }

  @Test
  void aLimitThatStandsForNoneDoesNotSpoilTheScaling() {
    String idle = "{'id': 'idle', 'type': 'generator', 'bus': 'b', 'maxKw': 1e9, 'cost': {'b': 9}}";
    String json = feeder(LINE, "", 1, LOAD + ", " + idle).replace("5000", "1e9");
    assertThat(Planning.plan(json).objective()).isCloseTo(1000 / VOLTAGE, within(0.05));
  }

  @Test
  void switchesAndDeadEndsLoseNothing() {
    String lines =
        String.join(
            ", ",
            line("a", "s", 1e-6, ", 'maxAmps': 200"),
            line("s", "b", 5, ""),
            line("b", "end", 2, ""),
            line("a", "end", 1, ", 'closed': false"));
    assertThat(Planning.plan(feeder(lines, "", 1, LOAD)).objective())
        .isCloseTo(1000 / VOLTAGE, within(0.01));
  }

  @Test
  void negativePricesInventNoLosses() {
    Plan plan = Planning.plan(feeder(LINE, "", -1, LOAD));
    assertThat(plan.objective()).isCloseTo(-1000 / VOLTAGE, within(0.05));
    assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(plan.gap()).isGreaterThan(0.01);
  }

  @Test
  void solarIsCurtailedAtTheUpperVoltage() {
    // At 1.05 p.u. the line carries 0.05 / r = 1,000 kVA of current, and the root gets just that.
    String pv = "{'id': 'pv', 'type': 'renewable', 'bus': 'b', 'powerKw': 3000}";
    Plan plan = Planning.plan(feeder(LINE, ", 'maxVoltagePu': 1.05", 1.1, pv));
    assertThat(Planning.series(plan, "pv", "powerKw")[0]).isCloseTo(1050, within(0.5));
    assertThat(plan.objective()).isCloseTo(-1000, within(0.5));
  }

  @Test
  void currentLimitCallsOnACommittedUnit() {
    String unit =
        "{'id': 'unit', 'type': 'generator', 'bus': 'b', 'minKw': 50, 'maxKw': 900,"
            + " 'cost': {'b': 2}, 'commitment': {'startCost': 7}}";
    Plan plan =
        Planning.plan(feeder(line("a", "b", 5, ", 'maxAmps': 40"), "", 1, LOAD + ", " + unit));
    double sent = Math.sqrt(3) * 10 * 40;
    double arrives = sent - 3 * 5 * 40 * 40 / 1000.0;
    assertThat(plan.objective()).isCloseTo(sent + 2 * (1000 - arrives) + 7, within(0.15));
    assertThat(plan.sites().get("home").tables().get("lineLoading").get("a-b")[0])
        .isCloseTo(1, within(1e-3));
  }

  @Test
  void explainsVoltageLimits() {
    assertThat(ExplanationTest.why(feeder(LINE, ", 'minVoltagePu': 0.96", 1, LOAD), "{}"))
        .contains("home/network: minVoltagePu (bus b) = 0.96 would be missed by 0.012");
    String pv =
        "{'id': 'pv', 'type': 'renewable', 'bus': 'b', 'powerKw': 2000, 'curtailable': false}";
    assertThat(ExplanationTest.why(feeder(LINE, ", 'maxVoltagePu': 1.05", 1, pv), "{}"))
        .contains("maxVoltagePu (bus b) = 1.05 would be exceeded by 0.04");
  }

  @Test
  void namesLoopsIslandsAndUnknownBuses() {
    String loop = LINE + ", " + line("b", "c", 1, "") + ", " + line("c", "a", 1, "");
    assertThatThrownBy(() -> Planning.plan(feeder(loop, "", 1, LOAD)))
        .hasMessageContainingAll("radial", "a, b, c");
    assertThatThrownBy(
            () -> Planning.plan(feeder(LINE + ", " + line("x", "y", 1, ""), "", 1, LOAD)))
        .hasMessageContainingAll("island", "x, y");
    assertThatThrownBy(() -> Planning.plan(feeder(LINE, "", 1, LOAD.replace("'b'", "'nowhere'"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nowhere");
  }
}
