package org.gridpact.it.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.coordination.Bargain;
import org.gridpact.api.coordination.Settlement;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Statement;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettlementTest {
  @ParameterizedTest
  @CsvSource({
    "central, nash",
    "central, weighted-nash",
    "central, marginal-price",
    "aladin, marginal-price"
  })
  void everyStatementAddsUpToTheCent(String coordinator, String settlement) {
    Plan plan =
        Planning.plan(
            Cases.market(
                "{'coordinator': {'type': '%s'}, 'settlement': {'type': '%s'}}"
                    .formatted(coordinator, settlement)));
    plan.links()
        .forEach(
            (id, link) -> {
              long total = Arrays.stream(link.payment()).mapToLong(SettlementTest::cents).sum();
              assertThat(cents(plan.settlement().get(link.to()).linkPayments().get(id)))
                  .isEqualTo(total);
              assertThat(cents(plan.settlement().get(link.from()).linkPayments().get(id)))
                  .isEqualTo(-total);
            });
    for (Statement account : plan.settlement().values()) {
      assertThat(account.linkPayments().values().stream().mapToLong(SettlementTest::cents).sum())
          .isEqualTo(cents(account.payment()));
      assertThat(account.saving())
          .isPositive()
          .isCloseTo(account.standaloneCost() - account.finalCost(), within(1e-6));
    }
    assertThat(
            plan.settlement().values().stream()
                .mapToLong(account -> cents(account.payment()))
                .sum())
        .isZero();
  }

  private static long cents(double money) {
    assertThat(100 * money).isCloseTo(Math.rint(100 * money), within(1e-6));
    return Math.round(100 * money);
  }

  /** The sun that a would sell at 0.05 reaches b at 0.06: ab is not full, so it is paid 0.055. */
  @ParameterizedTest
  @CsvSource({"central", "admm", "aladin"})
  void marginalPricesGiveTheGainToTheBuyersWhileTheSellerHasSunToSpare(String coordinator) {
    Plan plan =
        Planning.plan(
            Cases.chain(
                "{'coordinator': {'type': '%s'}, 'settlement': {'type': 'marginal-price'}}"
                    .formatted(coordinator)));
    assertThat(plan.links().get("ab").payment())
        .containsExactly(new double[] {50 * 0.055, 0}, within(0.021));
    assertThat(plan.settlement().get("a").saving()).isCloseTo(0, within(0.021));
  }

  @Test
  void aSettlementThatHurtsASiteIsRefused() {
    Settlement gift =
        new Settlement() {
          @Override
          public Description describe() {
            return Description.of("Pays the seller nothing.");
          }

          @Override
          public Optional<Map<String, double[]>> settle(Bargain bargain) {
            return Optional.of(Map.of("ab", new double[2], "cb", new double[2]));
          }
        };
    assertThatThrownBy(
            () ->
                Planning.service(Planner.class)
                    .plan(Cases.chain("{}"), new With<>(Settlement.class, gift), Control.NONE))
        .hasMessageContaining("site 'a' worse off");
  }
}
