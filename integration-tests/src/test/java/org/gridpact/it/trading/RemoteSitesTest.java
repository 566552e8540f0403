package org.gridpact.it.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gridpact.api.InputException;
import org.gridpact.api.coordination.Transport.Message;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.market.Markets;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;

/** The protocol, on the chain a–b–c. Without c, a and b save 30 × 0.24 = 7.2 of the 39. */
class RemoteSitesTest {
  private static final Case CHAIN = Cases.chain(Cases.by("aladin"));

  /** Cuts site c off for good, from the first message of a type on, that message included. */
  private static Post losingC(String type) {
    AtomicBoolean cut = new AtomicBoolean();
    return new Post(
        message -> {
          boolean own = message.site().equals("c");
          cut.compareAndSet(false, own && Post.is(message, type));
          return own && cut.get() ? List.of() : List.of(message);
        });
  }

  @Test
  void remoteSitesReachWhatLocalOnesDo() throws Exception {
    Outcome outcome = Outcome.of(CHAIN, new Post(List::of));
    Plan local = Planning.plan(CHAIN);
    outcome.assertAgreement("a", "b", "c");
    assertThat(outcome.coordinator().status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(outcome.coordinator().objective())
        .isCloseTo(local.objective(), within(1e-5))
        .isCloseTo(outcome.cost(), within(1e-5));
    assertThat(outcome.coordinator().coordination().rounds())
        .isEqualTo(local.coordination().rounds());
    assertThat(outcome.coordinator().settlement().values())
        .allMatch(account -> account.standaloneCost() == null && account.finalCost() == null);
    assertThat(outcome.sites().values())
        .allMatch(plan -> plan.warnings().isEmpty() && plan.status() == Plan.Status.OPTIMAL);
    assertThat(outcome.sites().get("a").settlement().get("a").finalCost())
        .isCloseTo(3 - 11.8 / 3, within(0.011));
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().matches("gridpact-(agent|coordinator)"));
  }

  @Test
  void lostDuplicateLateForeignAndMalformedMessagesChangeNothing() throws Exception {
    List<Message> earlierRun = new ArrayList<>();
    Outcome clean =
        Outcome.of(
            CHAIN, new Post(message -> earlierRun.add(message) ? List.of(message) : List.of()));
    List<Message> sent = new ArrayList<>();
    Random random = new Random(5);
    Outcome noisy =
        Outcome.of(
            CHAIN,
            new Post(
                message -> {
                  sent.add(message);
                  String text = message.text();
                  List<Message> arriving = new ArrayList<>();
                  for (String spoilt :
                      List.of(
                          text.substring(0, random.nextInt(text.length())),
                          text.replace("\"version\":1", "\"version\":2").replace("0.", "9."),
                          text.replaceAll("\"(power|price)\":\\[", "$0 7,"))) {
                    arriving.add(new Message(message.site(), spoilt));
                  }
                  arriving.add(new Message("stranger", text));
                  arriving.add(earlierRun.get(random.nextInt(earlierRun.size())));
                  arriving.add(sent.get(random.nextInt(sent.size())));
                  arriving.addAll(
                      Collections.nCopies(
                          random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(2), message));
                  return arriving;
                }));
    noisy.assertAgreement("a", "b", "c");
    assertThat(noisy.coordinator().warnings()).isEmpty();
    assertThat(noisy.coordinator().links())
        .usingRecursiveComparison()
        .isEqualTo(clean.coordinator().links());
  }

  @Test
  void aSiteThatFallsSilentIsDroppedAndPlansAloneWhileTheOthersTradeOn() throws Exception {
    assertTradedWithoutC(Outcome.of(CHAIN, losingC("quoted")));
  }

  @Test
  void aSiteThatNeverHearsTheDecisionPlansAloneAndItsNeighbourAgreesAgain() throws Exception {
    assertTradedWithoutC(Outcome.of(CHAIN, losingC("commit")));
  }

  @Test
  void aSiteWhoseAcknowledgementIsLostGivesUpTheDecisionWhenItIsDropped() throws Exception {
    assertTradedWithoutC(
        Outcome.of(
            CHAIN,
            new Post(m -> m.site().equals("c") && Post.is(m, "noted") ? List.of() : List.of(m))));
  }

  private static void assertTradedWithoutC(Outcome outcome) {
    outcome.assertAgreement("a", "b", "c");
    assertThat(outcome.coordinator().links().get("cb").flowKw()).containsOnly(0);
    assertThat(outcome.coordinator().objective())
        .isCloseTo(39 - 7.2, within(0.004))
        .isCloseTo(outcome.cost(), within(1e-4));
    assertThat(outcome.coordinator().status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(outcome.coordinator().warnings())
        .anyMatch(warning -> warning.contains("'c' was dropped"));
    assertThat(outcome.sites().get("c").warnings())
        .anyMatch(warning -> warning.contains("plans alone"));
  }

  @Test
  void aSiteThatMissesOnlyTheConfirmationKeepsToTheDecision() throws Exception {
    Outcome outcome = Outcome.of(CHAIN, losingC("end"));
    outcome.assertAgreement("a", "b", "c");
    assertThat(outcome.cost()).isCloseTo(27.2, within(0.003));
    assertThat(outcome.sites().get("c").warnings())
        .anyMatch(warning -> warning.contains("never confirmed"));
  }

  /** No protocol can close this case, so the one plan that does not fit must carry the warning. */
  @Test
  void aSiteCutOffAsItAcknowledgesIsTheOnlyOneInDoubt() throws Exception {
    Outcome outcome = Outcome.of(CHAIN, losingC("noted"));
    outcome.assertAgreement("a", "b");
    assertThat(outcome.sites().get("b").links().get("cb").flowKw()).containsOnly(0);
    assertThat(outcome.sites().get("c").warnings())
        .anyMatch(warning -> warning.contains("never confirmed"));
  }

  @Test
  void aSiteWithAnotherLimitOnFileTurnsTheRunDown() throws Exception {
    Map<String, Case> own =
        Map.of(
            "a",
            Markets.of(CHAIN, "a"),
            "b",
            Markets.of(CHAIN, "b"),
            "c",
            Cases.scaled(Markets.of(CHAIN, "c"), 2));
    Outcome outcome =
        Outcome.of(Markets.linksOnly(CHAIN), own, new Post(List::of), Duration.ofSeconds(4));
    outcome.assertAgreement("a", "b", "c");
    assertThat(outcome.coordinator().warnings())
        .anyMatch(w -> w.contains("'c'") && w.contains("limits"))
        .anyMatch(w -> w.contains("objective leaves out"));
    assertThat(outcome.coordinator().objective()).isCloseTo(21 - 7.2, within(0.002));
  }

  @Test
  void aLoneRemoteSiteIsNotAskedForItsCostAndMayWithholdItsCurvature() throws Exception {
    List<String> traffic = new CopyOnWriteArrayList<>();
    Case mixed =
        CHAIN.withSites(
            List.of(
                CHAIN.sites().get(0),
                CHAIN.sites().get(1),
                Markets.linksOnly(CHAIN).sites().get(2)));
    Case guarded =
        Markets.of(Cases.chain("{'coordinator': {'type': 'aladin', 'curvature': 'none'}}"), "c");
    Outcome outcome =
        Outcome.of(
            mixed,
            Map.of("c", guarded),
            new Post(m -> traffic.add(m.text()) ? List.of(m) : List.of()),
            Duration.ofSeconds(30));
    outcome.assertAgreement("c");
    assertThat(outcome.coordinator().objective()).isCloseTo(27.2 - 18, within(0.002));
    assertThat(traffic)
        .filteredOn(text -> text.contains("maskedCost"))
        .isNotEmpty()
        .allMatch(text -> text.contains("\"maskedCost\":\"\""));
    assertThat(traffic)
        .filteredOn(text -> text.contains("sensitivity"))
        .isNotEmpty()
        .allMatch(text -> text.contains("\"sensitivity\":[]"));
  }

  @Test
  void theCentralCoordinatorRefusesRemoteSites() {
    assertThatThrownBy(() -> Planning.plan(Markets.linksOnly(Cases.chain("{}"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'a' is remote", "aladin");
  }
}
