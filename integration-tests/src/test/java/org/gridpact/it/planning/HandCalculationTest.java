package org.gridpact.it.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gridpact.it.planning.Planning.plan;
import static org.gridpact.it.planning.Planning.series;
import static org.gridpact.it.planning.Planning.site;

import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.plan.Plan;
import org.junit.jupiter.api.Test;

/** One small case per feature, each with its optimum worked out by hand. */
class HandCalculationTest {
  private static String load(String power) {
    return "{'id': 'load', 'type': 'load', 'powerKw': " + power + "}";
  }

  private static String grid(String more) {
    return "{'id': 'grid', 'type': 'grid', 'maxImportKw': 100, " + more + "}";
  }

  private static String battery(String more) {
    return "{'id': 'battery', 'type': 'battery', 'capacityKwh': 20, 'maxChargeKw': 10,"
        + " 'maxDischargeKw': 10, "
        + more
        + "}";
  }

  private static Plan costs(double expected, String json) {
    Plan plan = plan(json);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(plan.objective()).isCloseTo(expected, within(1e-3));
    return plan;
  }

  @Test
  void batteryShiftsEnergyAndLosesSome() {
    // 10 kWh bought at 0.1 come back as 8.1; the other 1.9 cost 0.5.
    String lossy = "'initialSoc': 0, 'chargeEfficiency': 0.9, 'dischargeEfficiency': 0.9";
    Plan plan =
        costs(1 + 0.95, site(2, load("[0, 10]"), grid("'buyPrice': [0.1, 0.5]"), battery(lossy)));
    assertThat(plan.sites().get("home").series().get("marginalPrice"))
        .containsExactly(new double[] {0.1, 0.5}, within(1e-5));
    assertThat(plan.insights())
        .extracting(Insight::text)
        .contains(
            "Charges 10 kWh at 00:00 at 0.1 EUR/kWh to avoid 0.5 EUR/kWh at 01:00.",
            "Easing maxChargeKw by 1 kW would save up to 0.305 EUR; it binds at 00:00.");
  }

  @Test
  void limitsOfZeroAreNotOfferedForEasing() {
    String idle = "{'id': 'unit', 'type': 'generator', 'maxKw': 20, 'cost': {'b': 9}}";
    String tariff = grid("'buyPrice': [0.5, 0.1]");
    Plan plan = costs(6, site(2, load("10"), tariff, idle, battery("'initialSoc': 0")));
    assertThat(plan.insights()).noneMatch(why -> why.text().matches(".*(minKw|minSoc).*"));
  }

  @Test
  void fullBatteryDoesNotBurnEnergyAtNegativePrices() {
    costs(
        -5,
        site(
            1,
            load("5"),
            grid("'buyPrice': -1"),
            battery("'initialSoc': 1, 'chargeEfficiency': 0.5")));
  }

  @Test
  void gridDoesNotBuyToSell() {
    costs(0.5, site(1, load("5"), grid("'buyPrice': 0.1, 'sellPrice': 0.3, 'maxExportKw': 50")));
  }

  @Test
  void endValueDecidesWhetherToEmptyTheBattery() {
    String free = "'initialSoc': 0.5, 'freeEnd': true, 'endValuePrice': ";
    costs(2, site(1, load("10"), grid("'buyPrice': 0.3"), battery(free + "0.2")));
    costs(6 - 4, site(1, load("10"), grid("'buyPrice': 0.3"), battery(free + "0.4")));
  }

  @Test
  void peakChargeFlattensTheImportAboveThePeakSoFar() {
    String tariff = "'buyPrice': 0.1, 'peakPrice': 2, 'peakSoFarKw': 12";
    costs(3 + 2 * 3, site(2, load("[6, 24]"), grid(tariff), battery("'initialSoc': 0")));
  }

  @Test
  void unitServesOutItsMinimumUpTime() {
    String unit =
        "{'id': 'unit', 'type': 'generator', 'minKw': 10, 'maxKw': 20, 'cost': {'b': 1},"
            + " 'commitment': {'initiallyOn': true, 'minUpHours': 3, 'initialHours': 1}}";
    Plan plan = costs(20 + 2, site(4, load("10"), grid("'buyPrice': 0.1"), unit));
    assertThat(series(plan, "unit", "on")).containsExactly(1, 1, 0, 0);
  }

  @Test
  void quadraticUnitStartsOnlyWhereItPays() {
    // At a price of 1 it gives 40 kW for 16 + 8, and saves 16; at 0.4 it would save 1 and costs 5.
    String unit =
        "{'id': 'unit', 'type': 'generator', 'maxKw': 60, 'cost': {'a': 0.01, 'b': 0.2, 'c': 5},"
            + " 'commitment': {'startCost': 2}}";
    Plan plan = plan(site(2, load("50"), grid("'buyPrice': [0.4, 1]"), unit));
    assertThat(plan.objective()).isCloseTo(20 + 24 + 5 + 2 + 10, within(61e-4));
    assertThat(series(plan, "unit", "on")).containsExactly(0, 1);
  }

  @Test
  void responseIsCalledOnlyWhereItCoversItsFixedPrice() {
    // A cut of 2 kW saves 0.6 at 0.4, and 1.8 at 1. A rise of 5 kW at −1 earns 4.5.
    String load =
        "{'id': 'load', 'type': 'load', 'powerKw': 10, 'response': {'maxShare': 0.2,"
            + " 'maxIncreaseShare': 0.5, 'price': 0.1, 'fixedPrice': 1}}";
    Plan plan = costs(4 + 9.2 - 13.5, site(3, load, grid("'buyPrice': [0.4, 1, -1]")));
    assertThat(series(plan, "load", "powerKw"))
        .containsExactly(new double[] {-10, -8, -15}, within(1e-4));
  }

  @Test
  void islandShedsWhatItCannotServe() {
    String load = "{'id': 'load', 'type': 'load', 'powerKw': 10, 'shedPrice': 3}";
    String pv = "{'id': 'pv', 'type': 'renewable', 'powerKw': 4}";
    costs(0.6 + 18, site(2, load, pv, grid("'buyPrice': 0.1, 'connected': [1, 0]")));
  }

  @Test
  void solarIsHeldBackWhereThatBeatsAShortage() {
    // Holding back 4 kW costs 0.4, and saves a worst-case shortage of 4 kWh at 1.
    String pv = "{'id': 'pv', 'type': 'renewable', 'powerKw': 10, 'error': {'belowKw': 4}}";
    String json =
        site(1, load("20"), pv, grid("'buyPrice': 0.1"))
            .replace(
                "\"assets\"",
                "\"imbalance\": {\"shortagePrice\": 1, \"surplusPrice\": 0}, \"assets\"");
    Plan plan = plan(Planning.read(json, "{'hedge': 'adjustable', 'uncertainty': 'box'}"));
    assertThat(plan.objective()).isCloseTo(1.4, within(1e-4));
    assertThat(plan.insights())
        .anyMatch(why -> why.text().startsWith("Holds back 4 kWh at 00:00, worth 0.1 EUR/kWh"));
  }

  @Test
  void carGetsTheRestBeforeItLeaves() {
    String car =
        "{'id': 'car', 'type': 'shiftable-load', 'maxKw': [10, 10, 0, 10], 'energyKwh': 20,"
            + " 'deliveredKwh': 5, 'dueOnLeaving': true}";
    costs(1.5 + 2, site(4, car, grid("'buyPrice': [0.3, 0.2, 0.1, 0.1]")));
  }

  @Test
  void equalPlansNeitherCycleNorTrade() {
    String twin =
        "'assets': ["
            + load("5")
            + ", "
            + grid("'buyPrice': 0.2")
            + ", "
            + battery("'initialSoc': 0.5")
            + "]}";
    Plan plan =
        costs(
            6,
            Planning.text(
                3,
                "'sites': [{'id': 'home', "
                    + twin
                    + ", {'id': 'away', "
                    + twin
                    + "],"
                    + " 'links': [{'id': 'l', 'from': 'home', 'to': 'away', 'maxKw': 9}]"));
    assertThat(series(plan, "battery", "powerKw")).containsExactly(new double[3], within(1e-2));
    assertThat(plan.links().get("l").flowKw()).containsExactly(new double[3], within(1e-2));
  }

  @Test
  void replanKeepsThePreviousOfEqualPlans() {
    String car = "{'id': 'car', 'type': 'shiftable-load', 'maxKw': 10, 'energyKwh': 10}";
    Case flat = Planning.read(site(3, car, grid("'buyPrice': 0.2")), "{}");
    for (String prices : List.of("[0.1, 0.2, 0.2]", "[0.2, 0.1, 0.2]", "[0.2, 0.2, 0.1]")) {
      Plan before = plan(site(3, car, grid("'buyPrice': " + prices)));
      Plan after =
          Planning.service(Planner.class).replan(flat, before, Planning.providers(), Control.NONE);
      assertThat(series(after, "car", "powerKw"))
          .containsExactly(series(before, "car", "powerKw"), within(1e-2));
    }
  }
}
