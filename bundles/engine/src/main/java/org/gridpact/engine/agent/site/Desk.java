package org.gridpact.engine.agent.site;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpact.api.Horizon;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Request;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.Solution;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Answer.Why;
import org.gridpact.engine.agent.protocol.Layout;
import org.gridpact.engine.agent.protocol.Masks;
import org.gridpact.engine.agent.protocol.Question;
import org.gridpact.engine.agent.settle.Accounts;
import org.gridpact.engine.explain.Diagnosis;
import org.gridpact.engine.model.Model;
import org.gridpact.engine.solving.Optimizer;
import org.jspecify.annotations.Nullable;

/** Answers a coordinator's questions for one site, one at a time. */
public final class Desk implements AutoCloseable {
  private final Run run;
  private final Site site;
  private final Map<String, Link> links = new LinkedHashMap<>();
  private @Nullable Masks masks;
  private @Nullable Alone alone;
  private double baseline = Double.NaN;
  private @Nullable Bidder bidder;

  /** Takes the links that end at the site. */
  public Desk(Run run, Site site, List<Link> own) {
    this.run = run;
    this.site = site;
    own.forEach(link -> links.put(link.id(), link));
  }

  /** Makes a key, for a site that talks to a coordinator on another machine. */
  public String key() {
    if (masks == null) {
      masks = new Masks();
    }
    return masks.key();
  }

  public Alone alone() {
    if (alone == null) {
      alone = Alone.solve(run, site);
    }
    return alone;
  }

  /**
   * The cost alone. A site that cannot stand alone counts from its cost with free power instead.
   *
   * @throws NoPlanException if not even that gives it a plan
   */
  public double baseline() {
    if (Double.isNaN(baseline)) {
      SitePlan plan = alone().plan();
      baseline = plan != null ? plan.cost() : costWithFreePower();
    }
    return baseline;
  }

  private double costWithFreePower() {
    Model model = Model.build(run, List.of(site), Model.Links.OPEN);
    try (Optimizer optimizer = run.sideOptimizer()) {
      Solution solution = optimizer.solve(model.program(), optimizer.goal());
      if (!solution.hasValues()) {
        throw Diagnosis.explain(run, List.of(site), Model.Links.OPEN, solution.outcome());
      }
      return solution.objective();
    }
  }

  /** The site's plan in a trial, or alone for trial 0. It must have one. */
  public SitePlan plan(int trial) {
    return trial == 0
        ? Objects.requireNonNull(alone().plan())
        : bidder().kept(trial).orElseThrow().plan();
  }

  /** Its links' flows in that plan. */
  public Map<String, LinkPlan> links(int trial) {
    return trial == 0
        ? Layout.plans(List.copyOf(links.values()), List.of(), new double[0])
        : bidder().kept(trial).orElseThrow().links();
  }

  /** Whether a question makes sense now. One from another machine must pass this first. */
  public boolean accepts(Question<?> question) {
    if (question instanceof Question.Join join) {
      return join.key().equals(key())
          && links.keySet().containsAll(join.links())
          && Set.copyOf(join.links()).size() == join.links().size()
          && (join.ring().isEmpty()
              || (join.ring().size() == 2
                  && join.ring().stream().allMatch(k -> Masks.isKey(k) && !k.equals(key()))));
    } else if (bidder == null) {
      return question instanceof Question.Open;
    } else if (question instanceof Question.Quote quote) {
      return fits(quote.request());
    } else if (question instanceof Question.Fix fix) {
      return fits(fix.request()) && (fix.trial() == 0 || bidder.kept(fix.trial()).isPresent());
    } else if (question instanceof Question.Trial trial) {
      List<LinkQuantity> quantities = bidder.quantities();
      return trial.number() > 0
          && fits(trial.power())
          && isPositive(trial.firmness())
          && (trial.price() == null || fits(trial.price()))
          && IntStream.range(0, quantities.size())
              .allMatch(k -> Math.abs(trial.power()[k]) <= quantities.get(k).limit());
    } else if (question instanceof Question.Commit commit) {
      return (commit.trial() == 0
              ? alone().plan() != null
              : bidder.kept(commit.trial()).isPresent())
          && (commit.payments() == null
              || commit.payments().entrySet().stream()
                  .allMatch(
                      e -> links.containsKey(e.getKey()) && e.getValue().length == periods()));
    }
    return !(question instanceof Question.Open);
  }

  private boolean fits(Request request) {
    return fits(request.price())
        && fits(request.target())
        && isPositive(request.penalty())
        && request.smoothing() >= 0;
  }

  private boolean fits(double[] values) {
    return values.length == bidder().quantities().size();
  }

  private boolean isPositive(double[] values) {
    return fits(values) && Arrays.stream(values).allMatch(value -> value > 0);
  }

  /** The answer that the question calls for, or a refusal. */
  public Answer answer(Question<?> question, int round) {
    if (question instanceof Question.Open open) {
      return open(open);
    } else if (question instanceof Question.Join join) {
      return join(join, round);
    } else if (question instanceof Question.Balance) {
      return new Answer.Balanced(alone().surplusKw(periods()));
    } else if (question instanceof Question.Quote quote) {
      return new Answer.Quoted(bidder().quote(quote.request()));
    } else if (question instanceof Question.Trial trial) {
      return bidder().tryOut(trial);
    } else if (question instanceof Question.Fix fix) {
      return bidder().fix(fix);
    } else if (question instanceof Question.Commit commit && commit.payments() != null) {
      double gain = baseline() - plan(commit.trial()).cost() - payment(commit.payments());
      return Accounts.hurts(gain) && alone().plan() != null
          ? new Answer.Refused(Why.WORSE_OFF)
          : new Answer.Noted();
    }
    return new Answer.Noted();
  }

  private double payment(Map<String, double[]> payments) {
    return payments.entrySet().stream()
        .mapToDouble(
            e ->
                (Objects.requireNonNull(links.get(e.getKey())).to().equals(site.id()) ? 1 : -1)
                    * Arrays.stream(e.getValue()).sum())
        .sum();
  }

  private Answer open(Question.Open open) {
    Horizon horizon = run.problem().horizon();
    if (open.periods() != horizon.periods()
        || open.stepSeconds() != horizon.step().toSeconds()
        || open.startEpochSecond() != horizon.start().toEpochSecond()
        || !open.currency().equals(run.problem().currency())) {
      return new Answer.Refused(Why.HORIZON_DIFFERS);
    }
    for (Question.Contract contract : open.links()) {
      Link own = links.get(contract.id());
      if (own == null || !contract.matches(own)) {
        return new Answer.Refused(Why.LINKS_DIFFER);
      }
    }
    baseline();
    SitePlan plan = alone().plan();
    double[] unknown = new double[periods()];
    double[] price = plan == null ? unknown : plan.series().getOrDefault("marginalPrice", unknown);
    return new Answer.Opened(plan != null, price, masks == null ? "" : masks.key());
  }

  private Answer join(Question.Join join, int round) {
    close();
    List<Link> open =
        join.links().stream().map(id -> Objects.requireNonNull(links.get(id))).toList();
    bidder = new Bidder(run, site, List.copyOf(links.values()), open, baseline());
    return new Answer.Joined(
        join.ring().isEmpty()
            ? ""
            : Objects.requireNonNull(masks)
                .hide(baseline(), join.ring().get(0), join.ring().get(1), round));
  }

  private int periods() {
    return run.problem().horizon().periods();
  }

  private Bidder bidder() {
    return Objects.requireNonNull(bidder, "The site has not joined.");
  }

  @Override
  public void close() {
    if (bidder != null) {
      bidder.close();
      bidder = null;
    }
  }
}
