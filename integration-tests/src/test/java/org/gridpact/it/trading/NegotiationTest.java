package org.gridpact.it.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gridpact.it.planning.Planning.plan;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.Negotiation;
import org.gridpact.api.coordination.Terms;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.Product;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coordinators whose sites all run here, against hand calculations and the central optimum. */
class NegotiationTest {
  @ParameterizedTest
  @ValueSource(strings = {"central", "two-step", "admm", "aladin"})
  void reachesTheHandCalculatedOptimumAndSharesItsSaving(String coordinator) {
    Plan plan = plan(Cases.chain(Cases.by(coordinator)));
    assertThat(plan.objective()).isCloseTo(27.2, within(0.003));
    assertThat(plan.links().get("ab").flowKw()).containsExactly(new double[] {50, 0}, within(0.3));
    assertThat(plan.links().get("cb").flowKw()).containsExactly(new double[] {-20, 0}, within(0.3));
    Map.of("a", 3.0, "b", 18.0, "c", 18.0)
        .forEach(
            (site, alone) ->
                assertThat(plan.settlement().get(site).finalCost())
                    .isCloseTo(alone - 11.8 / 3, within(0.011)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 100})
  void convergesWithTheSameDefaultsAtAnySize(double factor) {
    Function<String, Plan> by =
        type ->
            plan(
                Cases.scaled(
                    Planning.read(Product.example("three-microgrids"), Cases.by(type)), factor));
    double optimum = by.apply("central").objective();
    Map.of("admm", 100, "aladin", 30)
        .forEach(
            (type, mostRounds) -> {
              Plan plan = by.apply(type);
              assertThat(plan.status()).as(type).isEqualTo(Plan.Status.OPTIMAL);
              assertThat(plan.coordination().rounds()).as(type).isLessThanOrEqualTo(mostRounds);
              assertTrueBound(plan, optimum);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'admm', 'maxRounds': 1",
        "'admm', 'maxRounds': 5",
        "'aladin', 'maxRounds': 4",
        "'aladin', 'timeLimitSeconds': 1e-6"
      })
  void aRunThatIsCutShortEndsInAValidPlanWithATrueBound(String coordinator) {
    Plan plan = plan(Cases.market("{'coordinator': {'type': " + coordinator + "}}"));
    assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(plan.warnings()).anyMatch(warning -> warning.contains("before the gap was proven"));
    assertTrueBound(plan, plan(Cases.market("{}")).objective());
    assertThat(plan.settlement().values())
        .hasSize(4)
        .allMatch(account -> account.saving() >= -0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"admm", "aladin"})
  void withIntegersItEndsNearTheOptimum(String coordinator) {
    double optimum = plan(Planning.read(Product.example("commitment"), "{}")).objective();
    Plan plan = plan(Planning.read(Product.example("commitment"), Cases.by(coordinator)));
    assertTrueBound(plan, optimum);
    assertThat(plan.gap()).isLessThan(0.01);
  }

  private static void assertTrueBound(Plan plan, double optimum) {
    double size = Math.max(1, Math.abs(plan.objective()));
    assertThat(plan.objective()).isGreaterThanOrEqualTo(optimum - 1e-4 * size);
    assertThat(plan.objective() - plan.gap() * size).isLessThanOrEqualTo(optimum + 1e-7 * size);
  }

  /** A mill feeds a pump through two junctions that have no equipment to take up any mismatch. */
  private static Case island(String coordinator, int pumpKw) {
    String members =
        """
        'sites': [{'id': 'mill', 'assets': [{'id': 'engine', 'type': 'generator', 'maxKw': 50, 'cost': {'b': 0.2}}]},
          {'id': 'j1', 'assets': []}, {'id': 'j2', 'assets': []},
          {'id': 'well', 'assets': [{'id': 'pump', 'type': 'load', 'powerKw': [10, %d]}]}],
        'links': [{'id': 'l1', 'from': 'mill', 'to': 'j1', 'maxKw': 100}, {'id': 'l2', 'from': 'j2', 'to': 'j1', 'maxKw': 100},
          {'id': 'l3', 'from': 'j2', 'to': 'well', 'maxKw': 100}]
        """;
    return Planning.read(Planning.text(2, members.formatted(pumpKw)), Cases.by(coordinator));
  }

  @ParameterizedTest
  @ValueSource(strings = {"central", "two-step", "admm", "aladin"})
  void servesASiteThatCannotStandAloneAndSaysWhyThereIsNoSettlement(String coordinator) {
    Plan plan = plan(island(coordinator, 40));
    assertThat(plan.objective()).isCloseTo(10, within(1e-3));
    assertThat(plan.settlement()).isEmpty();
    assertThat(plan.warnings())
        .anySatisfy(warning -> assertThat(warning).contains("'well' cannot stand alone", "kW"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-step", "admm", "aladin"})
  void withoutAPlanItNamesTheTimeAndTheMissingPower(String coordinator) {
    assertThatThrownBy(() -> plan(island(coordinator, 73)))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            e -> assertThat(e.reason()).isEqualTo(NoPlanException.Reason.INFEASIBLE))
        .hasMessageContainingAll("2026-06-15T01:00", "23");
  }

  @Test
  void aCoordinatorsWildGuessLeavesTheSitesTheirPlansAlone() {
    Coordinator wild =
        new Coordinator() {
          @Override
          public Description describe() {
            return Description.of("Sends power the wrong way.");
          }

          @Override
          public void coordinate(Negotiation negotiation) {
            negotiation.propose(
                new Terms(new double[] {-1e9, 1e9, 20, 20}, new double[] {9, -9, 0, 0}));
          }
        };
    Plan plan =
        Planning.service(Planner.class)
            .plan(Cases.chain("{}"), new With<>(Coordinator.class, wild), Control.NONE);
    assertThat(plan.objective()).isCloseTo(39, within(1e-4));
    assertThat(plan.links().values()).allSatisfy(link -> assertThat(link.flowKw()).containsOnly(0));
    assertTrueBound(plan, 27.2);
  }

  @Test
  void aHedgeThatPoolsAllSitesRiskIsRefused() {
    Case problem =
        Planning.read(
            Product.example("risk-averse"),
            "{'coordinator': {'type': 'admm'}, 'hedge': {'type': 'cvar', 'scope': 'network'}}");
    assertThatThrownBy(() -> plan(problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("central");
  }

  @Test
  void aCancelledRunLeavesNoThread() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Control control =
        new Control() {
          @Override
          public boolean cancelled() {
            return cancelled.get();
          }

          @Override
          public void progress(String stage, Map<String, Double> figures) {
            cancelled.compareAndSet(false, figures.getOrDefault("round", 0.0) == 3);
          }
        };
    assertThatThrownBy(
            () ->
                Planning.service(Planner.class)
                    .plan(Cases.market(Cases.by("admm")), Planning.providers(), control))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            e -> assertThat(e.reason()).isEqualTo(NoPlanException.Reason.CANCELLED));
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("gridpact-site"));
  }
}
