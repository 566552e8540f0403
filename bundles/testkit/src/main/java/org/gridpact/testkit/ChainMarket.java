package org.gridpact.testkit;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Negotiation;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.Request;
import org.gridpact.api.coordination.SiteAgent;
import org.gridpact.api.coordination.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Three sites in a chain, for two hours. Each pays {@code price·(need − x) + slope/2·(need − x)²}
 * to cover what its links' net power x leaves of its need. So its answers have a closed form, and
 * at the optimum all three are left with the same.
 */
final class ChainMarket implements Negotiation {
  private static final double PRICE = 0.2;
  private static final double[][] NEEDS = {{-0.5, 0.3}, {0.1, 0.2}, {0.7, -0.2}};
  private static final int PERIODS = 2;

  private record Agent(String site, int[] quantities, int[] signs, double[] needKw)
      implements SiteAgent {
    @Override
    public Optional<double[]> surplusKw() {
      return Optional.of(Arrays.stream(needKw).map(kw -> -kw).toArray());
    }
  }

  private final Settings settings;
  private final double limitKw;
  private final int mostRounds;
  private final List<Agent> agents;
  private final List<LinkQuantity> quantities = new ArrayList<>();
  private Terms last;
  private int rounds;
  private boolean joint;
  private @Nullable RuntimeException interruption;

  ChainMarket(Settings settings, double limitKw, int mostRounds) {
    this.settings = settings;
    this.limitKw = limitKw;
    this.mostRounds = mostRounds;
    for (int q = 0; q < 2 * PERIODS; q++) {
      quantities.add(
          q < PERIODS
              ? new LinkQuantity("ab", "a", "b", q, false, limitKw, 0)
              : new LinkQuantity("bc", "b", "c", q - PERIODS, false, limitKw, 0));
    }
    agents =
        List.of(
            new Agent("a", new int[] {0, 1}, new int[] {-1, -1}, need(0)),
            new Agent("b", new int[] {0, 1, 2, 3}, new int[] {1, 1, -1, -1}, need(1)),
            new Agent("c", new int[] {2, 3}, new int[] {1, 1}, need(2)));
    last = start();
  }

  private double[] need(int site) {
    return Arrays.stream(NEEDS[site]).map(share -> share * limitKw).toArray();
  }

  /** Makes the next question to the sites end in this exception. */
  void interruptWith(RuntimeException exception) {
    interruption = exception;
  }

  int rounds() {
    return rounds;
  }

  boolean solvedJointly() {
    return joint;
  }

  /** How far the last proposed flows are from the optimum, as a share of the links' limit. */
  double error() {
    double error = 0;
    for (int t = 0; t < PERIODS; t++) {
      double left = (NEEDS[0][t] + NEEDS[1][t] + NEEDS[2][t]) / 3;
      error = Math.max(error, Math.abs(last.flow()[t] / limitKw - (left - NEEDS[0][t])));
      error = Math.max(error, Math.abs(last.flow()[PERIODS + t] / limitKw - (NEEDS[2][t] - left)));
    }
    return error;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Horizon horizon() {
    return new Horizon(ZonedDateTime.parse("2026-06-15T00:00Z"), Duration.ofHours(1), PERIODS);
  }

  @Override
  public void solveJointly() {
    interrupt();
    joint = true;
  }

  @Override
  public List<LinkQuantity> quantities() {
    return quantities;
  }

  @Override
  public List<SiteAgent> agents() {
    return List.copyOf(agents);
  }

  @Override
  public Terms start() {
    return new Terms(
        new double[quantities.size()], quantities.stream().mapToDouble(q -> PRICE).toArray());
  }

  @Override
  public boolean isOpen() {
    return rounds < mostRounds && error() > 1e-6;
  }

  @Override
  public List<Offer> exchange(List<Request> requests) {
    interrupt();
    if (++rounds > mostRounds + 1 || requests.size() != agents.size()) {
      throw new AssertionError(
          "Round " + rounds + " of " + mostRounds + " has " + requests.size() + " requests.");
    }
    return IntStream.range(0, agents.size())
        .mapToObj(a -> answer(agents.get(a), requests.get(a)))
        .toList();
  }

  /** Per period the Hessian is a diagonal plus slope·11ᵀ, which Sherman and Morrison invert. */
  private Offer answer(Agent agent, Request request) {
    int size = agent.quantities().length;
    double[] penalty = request.penalty();
    if (penalty.length != size || !Arrays.stream(penalty).allMatch(value -> value > 0)) {
      throw new AssertionError(
          "Each quantity needs a penalty above 0: " + Arrays.toString(penalty));
    }
    double slope = PRICE / limitKw;
    double[] power = new double[size];
    double[][] rows = new double[request.curvature() == Request.Curvature.NONE ? 0 : size][];
    for (int i = 0; i < size; i++) {
      double softness = 1 / slope;
      for (int k = i % PERIODS; k < size; k += PERIODS) {
        softness += 1 / penalty[k];
      }
      double[] inverse = new double[size];
      for (int k = i % PERIODS; k < size; k += PERIODS) {
        inverse[k] = (i == k ? 1 / penalty[i] : 0) - 1 / (penalty[i] * penalty[k] * softness);
        double pull = PRICE + slope * agent.needKw()[i % PERIODS] - request.price()[k];
        power[i] += inverse[k] * (pull + penalty[k] * request.target()[k]);
      }
      if (rows.length > 0) {
        rows[i] =
            Arrays.copyOfRange(
                inverse, request.curvature() == Request.Curvature.FULL ? 0 : i, i + 1);
      }
    }
    return new Offer(power, rows);
  }

  @Override
  public void propose(Terms terms) {
    interrupt();
    for (double[] values : List.of(terms.flow(), terms.price())) {
      if (values.length != quantities.size() || !Arrays.stream(values).allMatch(Double::isFinite)) {
        throw new AssertionError(
            "Terms need a finite value per quantity: " + Arrays.toString(values));
      }
    }
    last = new Terms(terms.flow().clone(), terms.price().clone());
  }

  private void interrupt() {
    if (interruption != null) {
      throw interruption;
    }
  }
}
