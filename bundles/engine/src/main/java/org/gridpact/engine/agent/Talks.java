package org.gridpact.engine.agent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Negotiation;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.Request;
import org.gridpact.api.coordination.SiteAgent;
import org.gridpact.api.coordination.Terms;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Question;
import org.jspecify.annotations.Nullable;

/** A run's negotiation: the coordinator's view of it, and the stages that it goes through. */
final class Talks implements Negotiation, AutoCloseable {
  /**
   * How hard, against the coordinator's penalty, a site is held to the flows as it fixes integers.
   */
  private static final double[] HOLDS = {1, 8, 1};

  private record Agent(Talks talks, Market.Seat seat) implements SiteAgent {
    @Override
    public String site() {
      return seat.site();
    }

    @Override
    public int[] quantities() {
      return seat.quantities();
    }

    @Override
    public int[] signs() {
      return seat.signs();
    }

    @Override
    public Optional<double[]> surplusKw() {
      return talks.surplusKw(seat.site());
    }
  }

  private final Run run;
  private final Coordinator coordinator;
  private final Settings settings;
  private final Ledger ledger;
  private final Map<String, double[]> surplusKw = new HashMap<>();
  private @Nullable Agreement joint;
  private @Nullable Parties parties;
  private @Nullable Opening opening;
  private @Nullable Market market;
  private @Nullable Trials trials;
  private @Nullable Stage stage;

  Talks(Run run, Coordinator coordinator, Settings settings) {
    this.run = run;
    this.coordinator = coordinator;
    this.settings = settings;
    ledger = new Ledger(run.control(), settings);
  }

  Agreement conduct() {
    boolean dropped = false;
    while (true) {
      try {
        if (dropped) {
          convene();
        }
        coordinator.coordinate(this);
        if (joint != null) {
          return joint;
        }
        stage().finish();
        fixIntegers();
        return new Closing(
                run, parties(), ledger, Objects.requireNonNull(opening), market(), trials())
            .close();
      } catch (Parties.Dropped e) {
        dropped = true;
      }
    }
  }

  /** Starts a market of the sites that are present, from where the one before had got to. */
  private void convene() {
    Opening opened = Objects.requireNonNull(opening);
    Market next = new Market(run.problem().links(), parties().present());
    opened.join(next);
    Terms start =
        market == null || stage == null ? opened.start(next) : next.inherit(market, stage.guess());
    market = next;
    trials = new Trials(run, parties(), ledger, opened, next);
    stage = new Stage(parties(), ledger, next, trials, start, true, horizon().stepHours());
  }

  /**
   * After the relaxation, each site picks its integers at the agreed prices, and the sites agree
   * again with those fixed. The last pass starts from the best plan, which it can only improve.
   */
  private void fixIntegers() {
    Terms relaxed = stage().guess();
    double[] penalty = stage().penalty();
    if (penalty.length == 0 && !market().quantities().isEmpty()) {
      return;
    }
    for (int pass = 0;
        pass < HOLDS.length && !trials().proven() && ledger.spent().isEmpty();
        pass++) {
      Optional<Trials.Deal> best = trials().best().filter(deal -> deal.trial() > 0);
      int trial = pass == HOLDS.length - 1 ? best.map(Trials.Deal::trial).orElse(0) : 0;
      Terms start = trial > 0 ? best.orElseThrow().terms() : relaxed;
      double hold = HOLDS[pass];
      List<Answer.Fixed> answers =
          parties()
              .ask(
                  site -> {
                    Market.Seat seat = market().seat(site);
                    double[] held =
                        Arrays.stream(seat.pick(penalty)).map(value -> hold * value).toArray();
                    return new Question.Fix(
                        new Request(
                            seat.pick(start.price()),
                            seat.power(start.flow()),
                            held,
                            0,
                            Request.Curvature.NONE),
                        trial);
                  });
      trials().raiseBound(Trials.sum(answers, Answer.Fixed::floor, Double.NEGATIVE_INFINITY));
      ledger.add(parties().bytes(), Map.of(Ledger.GAP, trials().gap()));
      if (answers.stream().anyMatch(Answer.Fixed::changed)) {
        stage =
            new Stage(parties(), ledger, market(), trials(), start, false, horizon().stepHours());
        coordinator.coordinate(this);
        stage.finish();
      }
    }
  }

  /** Nothing is solved, and nobody is called, until a coordinator shows that it negotiates. */
  private Stage stage() {
    if (stage == null) {
      if (JointPlan.hedgeCouplesSites(run)) {
        Choice hedge = run.problem().strategy().get(Strategy.Part.HEDGE);
        throw new InputException(
            new Fault(
                hedge.settings().place(),
                "The hedge '"
                    + hedge.type()
                    + "' pools the risk of all sites, so they cannot plan one by one.",
                "Hedge each site on its own, or choose the coordinator central."));
      }
      parties = new Parties(run);
      opening = new Opening(run, parties);
      ledger.add(parties.bytes(), Map.of());
      convene();
    }
    return Objects.requireNonNull(stage);
  }

  private Parties parties() {
    return Objects.requireNonNull(parties);
  }

  private Market market() {
    stage();
    return Objects.requireNonNull(market);
  }

  private Trials trials() {
    return Objects.requireNonNull(trials);
  }

  private Optional<double[]> surplusKw(String site) {
    if (surplusKw.isEmpty()) {
      List<Answer.Balanced> answers = parties().ask(each -> new Question.Balance());
      List<String> sites = parties().present();
      IntStream.range(0, sites.size())
          .forEach(k -> surplusKw.put(sites.get(k), answers.get(k).surplusKw()));
      ledger.add(parties().bytes(), Map.of());
    }
    return Optional.ofNullable(surplusKw.get(site)).filter(kw -> kw.length > 0);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Horizon horizon() {
    return run.problem().horizon();
  }

  @Override
  public void solveJointly() {
    joint = JointPlan.solve(run);
  }

  @Override
  public List<LinkQuantity> quantities() {
    return market().quantities();
  }

  @Override
  public List<SiteAgent> agents() {
    return market().seats().stream().<SiteAgent>map(seat -> new Agent(this, seat)).toList();
  }

  @Override
  public Terms start() {
    return stage().guess();
  }

  @Override
  public boolean isOpen() {
    return stage().isOpen();
  }

  @Override
  public List<Offer> exchange(List<Request> requests) {
    return stage().exchange(requests);
  }

  @Override
  public void propose(Terms terms) {
    stage().propose(terms);
  }

  @Override
  public void close() {
    if (parties != null) {
      parties.close();
    }
  }
}
