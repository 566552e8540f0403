package org.gridpact.engine.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gridpact.testkit.programs.Draft.INF;

import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.testkit.programs.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Each stage of the optimizer, on programs small enough to work out by hand. */
@ParameterizedClass
@MethodSource("org.gridpact.engine.solving.BruteForceTest#solvers")
record StagesTest(String solver) {
  private Solution solve(Draft draft) {
    return Installed.ALL.solve(solver, draft.program());
  }

  /**
   * Two sources serve 100 kW, and the tie-break would rather not use the one at {@code avoided}.
   */
  private static Draft sources(double firstPrice, double secondPrice, int avoided) {
    Draft draft = new Draft();
    draft.row(100, 100, 1, draft.column(0, 100, firstPrice), 1, draft.column(0, 100, secondPrice));
    return draft.tieBreak(avoided, 1);
  }

  @Test
  void theTieBreakPicksAmongEqualCostsAndLeavesThePrices() {
    for (int avoided = 0; avoided < 2; avoided++) {
      Solution solution = solve(sources(0.2, 0.2, avoided));
      assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
      assertThat(solution.values()[avoided]).isCloseTo(0, within(0.01));
      assertThat(solution.bound()).isCloseTo(20, within(1e-6));
      assertThat(solution.rowDuals()[0]).isCloseTo(0.2, within(1e-6));
    }
  }

  @Test
  void theTieBreakNeverBuysADearerAnswer() {
    Solution solution = solve(sources(0.2, 0.20001, 0));
    assertThat(solution.values()[0]).isCloseTo(100, within(2.0));
    assertThat(solution.objective()).isCloseTo(20, within(2e-5));
  }

  @Test
  void pricesComeFromTheProgramWithItsIntegersFixed() {
    Draft draft = new Draft();
    int power = draft.column(0, 100, 0.1);
    int on = draft.square(power, 0.001).integer(0, 1, 2);
    draft.row(40, 40, 1, power, 1, draft.column(0, 100, 0.5)).row(-INF, 0, 1, power, -100, on);
    Solution solution = solve(draft);
    assertThat(solution.objective()).isCloseTo(2 + 4 + 1.6, within(1e-6));
    assertThat(solution.values()[on]).isEqualTo(1);
    assertThat(solution.rowDuals()[0]).isCloseTo(0.1 + 2 * 0.001 * 40, within(1e-3));
  }

  /**
   * A line that loses 100·flow² kW of the 1000·flow kW sent: columns are flow, current, voltage.
   */
  private static Draft line(double price, double leastKw, double mostKw) {
    Draft draft = new Draft();
    int flow = draft.column(leastKw / 1000, mostKw / 1000, 1000 * price);
    int current = draft.column(0, 4, 0);
    int voltage = draft.column(1, 1, 0);
    return draft.cone(100, current, voltage, flow).row(475, 475, 1000, flow, -100, current);
  }

  @Test
  void lossesAreTrueWherePowerIsWorthNothing() {
    Solution solution = solve(line(0, 0, 800));
    assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(solution.values()[0]).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void lossesAreNotInventedAtANegativePriceAndTheBoundIsTheRelaxations() {
    Solution solution = solve(line(-0.1, 0, 800));
    assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
    assertThat(solution.objective()).isCloseTo(-50, within(1e-3));
    assertThat(solution.bound()).isCloseTo(-80, within(1e-3));
  }

  @Test
  void aSurplusThatOnlyInventedLossesCouldTakeGivesNoAnswer() {
    assertThat(solve(line(0.1, 600, 800)).outcome()).isEqualTo(Outcome.FAILED);
  }

  @Test
  void aUnitThatOnlyInventedLossesKeptOnIsSwitchedOff() {
    Draft draft = line(0.1, 0, 800);
    draft.row(0, INF, 1, 0, -0.7, draft.integer(0, 1, -30));
    Solution solution = solve(draft);
    assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
    assertThat(solution.objective()).isCloseTo(50, within(1e-3));
    assertThat(solution.bound()).isCloseTo(40, within(1e-2));
  }

  @Test
  void aSurplusThatOnlyChargingWhileDischargingCouldTakeIsInfeasible() {
    Draft draft = new Draft();
    int charge = draft.column(0, 50, 0);
    int discharge = draft.column(0, 50, 0);
    draft.exclude(charge, discharge).row(5, 5, 1, charge, -1, discharge);
    assertThat(solve(draft.row(-INF, 0, 0.8, charge, -1, discharge)).outcome())
        .isEqualTo(Outcome.INFEASIBLE);
  }

  @Test
  void aSquareBoundsWhatItsTangentsAloneWouldNot() {
    Draft draft = new Draft();
    int x = draft.column(-INF, INF, 0);
    draft.square(x, 0.001).row(0, 0, 1, x, -1, draft.column(-INF, INF, -10));
    assertThat(solve(draft).objective()).isCloseTo(-25_000, within(0.01));
    draft.column(0, INF, -1);
    assertThat(solve(draft).outcome()).isEqualTo(Outcome.UNBOUNDED);
  }
}
