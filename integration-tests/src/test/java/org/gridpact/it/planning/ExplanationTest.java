package org.gridpact.it.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.gridpact.it.planning.Planning.site;

import org.gridpact.api.NoPlanException;
import org.junit.jupiter.api.Test;

/** Cases without a plan, each short of an amount that is known by hand. */
class ExplanationTest {
  private static final String GRID = "{'id': 'grid', 'type': 'grid', 'maxImportKw': 50}";

  static String why(String json, String strategy) {
    NoPlanException none =
        catchThrowableOfType(
            NoPlanException.class, () -> Planning.plan(Planning.read(json, strategy)));
    assertThat(none.reason()).as(none.getMessage()).isEqualTo(NoPlanException.Reason.INFEASIBLE);
    return none.getMessage();
  }

  @Test
  void namesMissingPowerAndTheRatingThatWouldMendIt() {
    assertThat(why(site(3, GRID, "{'id': 'load', 'type': 'load', 'powerKw': [10, 62, 10]}"), "{}"))
        .contains("Site 'home' lacks 12 kW of the 62 kW needed at 2026-06-15T01:00+00:00")
        .contains("home/grid: maxImportKw = 50 would be exceeded by 12 kW");
  }

  @Test
  void namesTheEnergyThatACarCannotGet() {
    String car = "{'id': 'car', 'type': 'shiftable-load', 'maxKw': [11, 0, 11], 'energyKwh': 40}";
    assertThat(why(site(3, GRID, car), "{}"))
        .contains("home/car: energyKwh = 40 would be missed by 18 kWh");
  }

  @Test
  void namesARamp() {
    String unit = "{'id': 'unit', 'type': 'generator', 'maxKw': 90, 'rampUpKwPerHour': 20}";
    assertThat(why(site(2, unit, "{'id': 'load', 'type': 'load', 'powerKw': [10, 45]}"), "{}"))
        .contains("home/unit: rampUpKwPerHour = 20 would be exceeded by 15 kW/h");
  }

  @Test
  void namesTheMargin() {
    String load = "{'id': 'load', 'type': 'load', 'powerKw': 45, 'error': {'aboveKw': 8}}";
    assertThat(
            why(
                site(1, GRID, load),
                "{'hedge': {'type': 'margin'}, 'uncertainty': {'type': 'box'}}"))
        .contains("lacks 3 kW of the 53 kW", "margin is 8 kW");
  }

  @Test
  void namesASurplusThatOnlyBurningInABatteryCouldHide() {
    String pv = "{'id': 'pv', 'type': 'renewable', 'powerKw': 2, 'curtailable': false}";
    String full =
        "{'id': 'battery', 'type': 'battery', 'capacityKwh': 10, 'initialSoc': 1, 'maxChargeKw': 50,"
            + " 'maxDischargeKw': 50, 'chargeEfficiency': 0.8}";
    assertThat(why(site(1, GRID, pv, full), "{}")).contains("has nowhere to put 2 kW");
  }
}
