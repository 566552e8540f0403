package org.gridpact.engine.agent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.Request;
import org.gridpact.api.coordination.Terms;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Question;

/**
 * One call of the coordinator: a search over the convex programs that the sites now answer with. It
 * decides when a guess is worth a trial, from how far the two ends of the links are apart.
 */
final class Stage {
  private static final int REPAIRS = 2;
  private static final int LAST_REPAIRS = 10;

  /** Rounds after which a guess is tried whatever its promise, for a plan to fall back on. */
  private static final int FIRST_CHECK = 100;

  /** Trials in a row that fail to narrow the gap, after which more rounds will not either. */
  private static final int MOST_STALLS = 4;

  /** They make a rough guess at the gap. A trial that fails corrects it for the next. */
  private static final double FLOW_WEIGHT = 0.02;

  private static final double PRICE_WEIGHT = 0.1;
  private static final double SMOOTHING_WEIGHT = 2;

  private final Parties parties;
  private final Ledger ledger;
  private final Market market;
  private final Trials trials;
  private final boolean relaxed;
  private final double hours;
  private final int firstRound;
  private Terms guess;
  private boolean tried;
  private boolean done;
  private double distance = Double.POSITIVE_INFINITY;
  private double worthTrying = 1;
  private int nextCheck = FIRST_CHECK;
  private double cost = Double.POSITIVE_INFINITY;
  private double floor = Double.NEGATIVE_INFINITY;
  private int stalls;
  private double[] penalty;

  /** The sites' programs are relaxations until integers are fixed. */
  Stage(
      Parties parties,
      Ledger ledger,
      Market market,
      Trials trials,
      Terms start,
      boolean relaxed,
      double hours) {
    this.parties = parties;
    this.ledger = ledger;
    this.market = market;
    this.trials = trials;
    this.relaxed = relaxed;
    this.hours = hours;
    guess = start;
    firstRound = ledger.rounds();
    penalty = new double[0];
  }

  Terms guess() {
    return guess;
  }

  /** The penalties of the last round; empty if the coordinator made no request. */
  double[] penalty() {
    return penalty;
  }

  boolean isOpen() {
    return !done && !market.quantities().isEmpty() && !trials.proven() && ledger.spent().isEmpty();
  }

  List<Offer> exchange(List<Request> requests) {
    List<Market.Seat> seats = market.seats();
    Map<String, Request> bySite = new HashMap<>();
    for (int s = 0; s < seats.size(); s++) {
      bySite.put(seats.get(s).site(), requests.get(s));
    }
    List<Offer> offers =
        parties.ask(site -> new Question.Quote(Objects.requireNonNull(bySite.get(site)))).stream()
            .map(Answer.Quoted::offer)
            .toList();
    measure(seats, requests, offers);
    return offers;
  }

  private void measure(List<Market.Seat> seats, List<Request> requests, List<Offer> offers) {
    int size = market.quantities().size();
    double[] mismatch = new double[size];
    double[] spread = new double[size];
    double[] reach = new double[size];
    penalty = new double[size];
    for (int s = 0; s < seats.size(); s++) {
      Market.Seat seat = seats.get(s);
      Request request = requests.get(s);
      for (int k = 0; k < seat.quantities().length; k++) {
        int q = seat.quantities()[k];
        double power = offers.get(s).power()[k];
        mismatch[q] += power;
        spread[q] +=
            seat.signs()[k]
                * (request.price()[k] + request.penalty()[k] * (power - request.target()[k]));
        reach[q] += Math.abs(power) / 2;
        penalty[q] = request.penalty()[k];
      }
    }
    double typicalKw = Math.sqrt(Arrays.stream(reach).map(kw -> kw * kw).average().orElse(0));
    double flowPart = 0;
    double pricePart = 0;
    for (int q = 0; q < size; q++) {
      flowPart += hours * Math.abs(mismatch[q] * guess.price()[q]);
      pricePart += hours * Math.abs(spread[q]) * typicalKw;
    }
    double smoothing = requests.stream().mapToDouble(Request::smoothing).max().orElse(0);
    distance =
        FLOW_WEIGHT * flowPart + PRICE_WEIGHT * pricePart + SMOOTHING_WEIGHT * smoothing * size;
    ledger.add(
        parties.bytes(),
        Map.of(Ledger.MISMATCH, largest(mismatch), Ledger.PRICE_CHANGE, largest(spread)));
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  void propose(Terms terms) {
    int size = market.quantities().size();
    if (!Stream.of(terms.flow(), terms.price())
        .allMatch(v -> v.length == size && Arrays.stream(v).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException(
          "A coordinator proposed terms that are not " + size + " finite flows and prices.");
    }
    guess = new Terms(terms.flow().clone(), terms.price().clone());
    tried = false;
    boolean promising = distance <= worthTrying * trials.allowance();
    if (isOpen() && (promising || ledger.rounds() - firstRound >= nextCheck)) {
      nextCheck = Math.max(nextCheck, 2 * (ledger.rounds() - firstRound));
      judge(trials.attempt(guess, relaxed, REPAIRS));
      tried = trials.unable().isEmpty();
    }
  }

  private void judge(Trials.Verdict verdict) {
    double before = cost - floor;
    cost = Math.min(cost, verdict.cost());
    floor = Math.max(floor, verdict.floor());
    double open = cost - floor;
    double allowance = trials.allowance();
    stalls = open < 0.95 * before ? 0 : stalls + 1;
    // What integers add to the relaxed cost, no further round takes away.
    double lost = trials.best().isPresent() ? trials.bestTotal() - cost : 0;
    done =
        stalls >= MOST_STALLS
            || floor >= trials.bestTotal() - (relaxed ? 0 : allowance)
            || open <= Math.max(allowance / 10, Math.min(lost / 10, 10 * allowance));
    double shrink = Math.max(0.1, Math.min(0.8, 0.9 * allowance / open));
    worthTrying = Math.min(worthTrying, shrink * distance / allowance);
  }

  /** Tries the last guess, with all the repairs that it needs. */
  void finish() {
    if (!tried && !trials.proven()) {
      judge(trials.attempt(guess, relaxed, LAST_REPAIRS));
    }
  }
}
