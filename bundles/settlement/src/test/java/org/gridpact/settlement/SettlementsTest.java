package org.gridpact.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.coordination.Bargain.Trade;
import org.gridpact.api.coordination.Settlement;
import org.gridpact.testkit.SettlementContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class SettlementsTest {
  /** Site a sends 30 kWh to b at 0.2, which passes 10 on to c at 0.3. Apart, x sends 5 to y. */
  private static final List<List<Trade>> TRADES =
      List.of(
          List.of(
              new Trade("ab", "a", "b", new double[] {10, 20, 0}, new double[] {2, 4, 0}),
              new Trade("cb", "c", "b", new double[] {0, -10, 0}, new double[] {0, -3, 0})),
          List.of(new Trade("xy", "x", "y", new double[] {5, 0, 0}, new double[] {1, 0, 0})));

  private static final Map<String, Double> SAVINGS =
      Map.of("a", -3.0, "b", 8.0, "c", 7.0, "x", 0.0, "y", 2.0);

  private static void assertGains(Map<String, Double> gains, double... expected) {
    assertThat(gains.values().stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(expected, within(1e-9));
  }

  @Nested
  class Nash extends SettlementContract {
    @Override
    protected Settlement settlement() {
      return new NashSettlement();
    }

    @Test
    void sharesEquallyWithinEachGroup() {
      assertGains(gains(TRADES, SAVINGS), 4, 4, 4, 1, 1);
    }
  }

  @Nested
  class Weighted extends SettlementContract {
    @Override
    protected Settlement settlement() {
      return new WeightedNashSettlement();
    }

    @Test
    void sharesByEnergyTraded() {
      assertGains(gains(TRADES, SAVINGS), 12 * 30 / 80.0, 12 * 40 / 80.0, 12 * 10 / 80.0, 1, 1);
    }
  }

  @Nested
  class Marginal extends SettlementContract {
    @Override
    protected Settlement settlement() {
      return new MarginalPriceSettlement();
    }

    @Test
    void paysTheMarginalValue() {
      assertGains(gains(TRADES, SAVINGS), -3 + 6, 8 - 6 + 3, 7 - 3, 1, 1);
    }

    @Test
    void makesUpALossFromTheOthersGainsInProportion() {
      Map<String, Double> dearStart = new HashMap<>(SAVINGS);
      dearStart.put("a", -9.0);
      assertGains(gains(TRADES, dearStart), 0, 5 * 6 / 9.0, 4 * 6 / 9.0, 1, 1);
    }
  }

  @Nested
  class None extends SettlementContract {
    @Override
    protected Settlement settlement() {
      return new NoSettlement();
    }

    @Test
    void makesNoPayments() {
      assertThat(gains(TRADES, SAVINGS)).isEmpty();
    }
  }

  @Test
  void parallelLinksCarryMoneyInProportionToTheirVolume() {
    double[] transfers =
        Transfers.route(
            new int[] {0, 1}, new int[] {1, 0}, new double[] {30, 10}, new double[] {-8, 8});
    assertThat(transfers).containsExactly(new double[] {6, -2}, within(1e-9));
  }
}
