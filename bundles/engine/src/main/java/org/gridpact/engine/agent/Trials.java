package org.gridpact.engine.agent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Terms;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solver;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Question;
import org.jspecify.annotations.Nullable;

/**
 * Turns guesses into valid plans, and keeps the best plan and the best bound of one market. Money
 * is counted from the sum of the sites' baselines.
 */
final class Trials {
  /** How many times its price a site may pay to move a flow, before it is asked again. */
  private static final double FIRMNESS = 30;

  private static final double FIRMER = 4;

  /** A flow below this share of the typical one is what smoothing leaves on an idle link. */
  private static final double IDLE_SHARE = 1e-3;

  /**
   * Flows for which every site holds a valid plan.
   *
   * @param trial the number under which the sites keep it; 0 for their plans alone
   * @param extra by seat
   */
  record Deal(int trial, Terms terms, double[] extra) {
    double total() {
      return Arrays.stream(extra).sum();
    }
  }

  /**
   * How a guess did on the convex programs that the sites now answer with.
   *
   * @param cost +∞ if unknown
   * @param floor −∞ if unknown
   */
  record Verdict(double cost, double floor) {}

  private final Parties parties;
  private final Ledger ledger;
  private final Market market;
  private final double baseline;
  private final double typicalPrice;
  private final double hours;
  private final double tolerance;
  private @Nullable Deal best;
  private double bound = Double.NEGATIVE_INFINITY;
  private int count;
  private List<String> unable = List.of();

  Trials(Run run, Parties parties, Ledger ledger, Opening opening, Market market) {
    this.parties = parties;
    this.ledger = ledger;
    this.market = market;
    baseline = opening.baseline();
    typicalPrice = opening.typicalPrice();
    hours = run.problem().horizon().stepHours();
    tolerance =
        run.problem()
            .strategy()
            .get(Strategy.Part.SOLVER)
            .settings()
            .number(Solver.GAP.name(), 1e-4);
    if (parties.present().stream().allMatch(opening::standsAlone)) {
      best = new Deal(0, opening.start(market), new double[market.seats().size()]);
    }
  }

  Optional<Deal> best() {
    return Optional.ofNullable(best);
  }

  /** The sites that had no plan in the last trial. */
  List<String> unable() {
    return unable;
  }

  double bound() {
    return bound;
  }

  void raiseBound(double proven) {
    bound = Math.max(bound, proven);
  }

  double bestTotal() {
    return best == null ? Double.POSITIVE_INFINITY : best.total();
  }

  /** The distance from the bound that counts as optimal, in money. */
  double allowance() {
    return tolerance * Math.max(1, Math.abs(baseline + (best == null ? 0 : best.total())));
  }

  double gap() {
    return best == null
        ? Double.POSITIVE_INFINITY
        : Solution.gap(baseline + best.total(), baseline + bound);
  }

  boolean proven() {
    return gap() <= tolerance;
  }

  /**
   * Has the sites plan for a guess. Where one cannot keep to it, the flows that it proposes instead
   * are put to all, and made harder to move again.
   *
   * @param relaxed whether the sites' programs are relaxations, so that their floors bound the case
   * @param repairs how many further rounds that may take
   */
  Verdict attempt(Terms guess, boolean relaxed, int repairs) {
    double[] flow = tidy(guess.flow());
    double[] firmness =
        Arrays.stream(guess.price())
            .map(p -> FIRMNESS * Math.max(typicalPrice, Math.abs(p)))
            .toArray();
    boolean convexCost = count > 0;
    List<Answer.Tried> answers = ask(flow, firmness, guess.price(), convexCost);
    double floor = sum(answers, Answer.Tried::floor, Double.NEGATIVE_INFINITY);
    double cost = sum(answers, Answer.Tried::relaxedExtra, Double.POSITIVE_INFINITY);
    if (relaxed) {
      raiseBound(floor);
    }
    for (int repair = 0; ; repair++) {
      double total = sum(answers, Answer.Tried::extra, Double.POSITIVE_INFINITY);
      if (total < bestTotal()) {
        double[] extra =
            answers.stream().mapToDouble(a -> Objects.requireNonNull(a.extra())).toArray();
        best = new Deal(count, new Terms(flow, guess.price()), extra);
      }
      ledger.add(parties.bytes(), Map.of(Ledger.GAP, gap()));
      double[] moved = adopt(answers, flow, firmness);
      if (repair == repairs || Arrays.equals(moved, flow)) {
        return new Verdict(Math.min(cost, total), floor);
      }
      flow = moved;
      answers = ask(flow, firmness, null, false);
    }
  }

  private List<Answer.Tried> ask(
      double[] flow, double[] firmness, double @Nullable [] price, boolean relaxed) {
    int number = ++count;
    List<Answer.Tried> answers =
        parties.ask(
            site -> {
              Market.Seat seat = market.seat(site);
              return new Question.Trial(
                  number,
                  seat.power(flow),
                  seat.pick(firmness),
                  price == null ? null : seat.pick(price),
                  relaxed);
            });
    List<String> sites = parties.present();
    unable =
        IntStream.range(0, sites.size())
            .filter(k -> answers.get(k).extra() == null)
            .mapToObj(sites::get)
            .toList();
    return answers;
  }

  /** Where both ends move a flow, the one that needs more has its way. */
  private double[] adopt(List<Answer.Tried> answers, double[] flow, double[] firmness) {
    double[] moved = flow.clone();
    List<Market.Seat> seats = market.seats();
    for (int s = 0; s < seats.size(); s++) {
      double[] nearest = answers.get(s).nearestPower();
      for (int k = 0; k < nearest.length; k++) {
        int q = seats.get(s).quantities()[k];
        double wish = withinLimit(q, seats.get(s).signs()[k] * nearest[k]);
        if (Math.abs(wish - flow[q]) > Math.abs(moved[q] - flow[q])) {
          moved[q] = wish;
          firmness[q] *= FIRMER;
        }
      }
    }
    return moved;
  }

  /** Clips flows to their limits, and empties links that carry only a trace: that is no trade. */
  private double[] tidy(double[] guess) {
    List<LinkQuantity> quantities = market.quantities();
    double[] flow =
        IntStream.range(0, guess.length).mapToDouble(q -> withinLimit(q, guess[q])).toArray();
    Map<String, Double> worth = new HashMap<>();
    Set<String> used = new HashSet<>();
    for (int q = 0; q < flow.length; q++) {
      LinkQuantity quantity = quantities.get(q);
      worth.merge(quantity.link(), hours * typicalPrice * Math.abs(flow[q]), Double::sum);
      if (Math.abs(flow[q]) > IDLE_SHARE * quantity.limit()) {
        used.add(quantity.link());
      }
    }
    for (int q = 0; q < flow.length; q++) {
      String link = quantities.get(q).link();
      if (!used.contains(link) && worth.getOrDefault(link, 0.0) < allowance()) {
        flow[q] = 0;
      }
    }
    return flow;
  }

  private double withinLimit(int q, double flow) {
    double limit = market.quantities().get(q).limit();
    return Math.max(-limit, Math.min(limit, flow));
  }

  static <A> double sum(List<A> answers, Function<A, @Nullable Double> figure, double ifUnknown) {
    return answers.stream()
        .mapToDouble(answer -> Objects.requireNonNullElse(figure.apply(answer), ifUnknown))
        .sum();
  }
}
