package org.gridpact.engine.agent.site;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.Request;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.BarrierSession;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Layout;
import org.gridpact.engine.agent.protocol.Question;
import org.gridpact.engine.audit.Validator;
import org.gridpact.engine.model.Model;
import org.gridpact.engine.solving.Optimizer;
import org.jspecify.annotations.Nullable;

/** Solves a site's program for the questions about one set of open links. */
final class Bidder implements AutoCloseable {
  /** A hundredth of the validator's slack: a smaller move is the solver's rounding. */
  private static final double MOVE_KW = 1e-5;

  /** Where only this fails, the validator decides whether the move matters. */
  private static final double LARGE_MOVE_KW = 2e-4;

  /** The sites' gaps add up, and must leave room for the coordinator's. */
  private static final double SHARE_OF_GAP = 0.2;

  /** The curvature of more quantities than this takes longer to handle than the rounds it saves. */
  private static final int MOST_CURVED = 2000;

  /** A valid plan that the site has offered to keep to. */
  record Kept(SitePlan plan, Map<String, LinkPlan> links, double[] values) {}

  private final Run run;
  private final Site site;
  private final List<Link> links;
  private final double baseline;
  private final Model model;
  private final Terminals terminals;
  private final Restriction restriction;
  private final Optimizer quoting;
  private final Goal goal;
  private final Map<Integer, Kept> kept = new HashMap<>();
  private Program convex;
  private @Nullable BarrierSession barrier;
  private double[] lastValues = {};
  private double[] duals = {};

  /**
   * Builds the site's model.
   *
   * @param links all of the site's links
   * @param baseline the cost from which money is counted
   */
  Bidder(Run run, Site site, List<Link> links, List<Link> open, double baseline) {
    this.run = run;
    this.site = site;
    this.links = links;
    this.baseline = baseline;
    model = Model.build(run, List.of(site), Model.Links.OPEN);
    terminals = new Terminals(model, site.id(), open, run.problem().horizon().stepHours());
    restriction = new Restriction(terminals.program());
    convex = terminals.program().relaxed();
    quoting = run.optimizer();
    goal = new Goal(SHARE_OF_GAP * quoting.goal().gap(), quoting.goal().timeLimit());
  }

  List<LinkQuantity> quantities() {
    return terminals.quantities();
  }

  Optional<Kept> kept(int trial) {
    return Optional.ofNullable(kept.get(trial));
  }

  /** A solve that fails repeats the last answer: that can delay agreement, but not falsify it. */
  Offer quote(Request request) {
    if (quantities().isEmpty()) {
      return new Offer(new double[0], new double[0][]);
    }
    Program program = terminals.asked(convex, request);
    if (request.smoothing() > 0 && barrier == null) {
      barrier = quoting.barrier(program).orElse(null);
    }
    if (request.smoothing() > 0 && barrier != null) {
      Solution smooth = barrier.solveToBarrier(program, request.smoothing(), goal);
      if (smooth.hasValues()) {
        lastValues = smooth.values();
        return new Offer(
            terminals.power(lastValues),
            terminals.sensitivity(barrier, disclosed(request), request.penalty()));
      }
    }
    Solution solution = quoting.solve(program, goal);
    if (solution.hasValues()) {
      lastValues = solution.values();
    }
    double[] power =
        lastValues.length > 0 ? terminals.power(lastValues) : new double[quantities().size()];
    return new Offer(power, new double[0][]);
  }

  private Request.Curvature disclosed(Request request) {
    if (quantities().size() > MOST_CURVED) {
      return Request.Curvature.NONE;
    }
    Settings own = run.problem().strategy().get(Strategy.Part.COORDINATOR).settings();
    String name = Coordinator.CURVATURE.name();
    Request.Curvature most =
        own.has(name)
            ? Request.Curvature.valueOf(own.text(name).toUpperCase(Locale.ROOT))
            : Request.Curvature.FULL;
    return most.compareTo(request.curvature()) < 0 ? most : request.curvature();
  }

  Answer.Tried tryOut(Question.Trial trial) {
    try (Optimizer optimizer = run.optimizer()) {
      Double floor = null;
      if (trial.price() != null) {
        Solution priced = optimizer.solve(terminals.priced(convex, trial.price()), goal);
        floor = fromBaseline(priced.bound());
        duals = priced.rowDuals();
      }
      Double relaxedExtra = null;
      if (trial.relaxed()) {
        Solution relaxed =
            optimizer.solve(terminals.held(convex, trial.power(), trial.firmness()), goal);
        relaxedExtra = fromBaseline(relaxed.objective());
      }
      Solution exact =
          optimizer.solve(
              terminals.held(terminals.program(), trial.power(), trial.firmness()), goal);
      if (!exact.hasValues()) {
        return new Answer.Tried(null, relaxedExtra, floor, new double[0]);
      }
      double[] nearest = terminals.power(exact.values());
      double largestMove = 0;
      for (int k = 0; k < nearest.length; k++) {
        double move = Math.abs(nearest[k] - trial.power()[k]);
        largestMove = Math.max(largestMove, move);
        nearest[k] = move > MOVE_KW ? nearest[k] : trial.power()[k];
      }
      SitePlan plan = largestMove > LARGE_MOVE_KW ? null : keep(trial, exact);
      return plan == null
          ? new Answer.Tried(
              null, relaxedExtra, floor, largestMove > MOVE_KW ? nearest : new double[0])
          : new Answer.Tried(plan.cost() - baseline, relaxedExtra, floor, new double[0]);
    }
  }

  private @Nullable SitePlan keep(Question.Trial trial, Solution exact) {
    // Held powers leave a site's prices ambiguous; those of its answer to the links' prices are
    // not.
    double[] prices =
        duals.length > 0 && !whole().contains(Program.Feature.INTEGERS) ? duals : exact.rowDuals();
    Solution priced =
        new Solution(
            exact.outcome(),
            exact.values(),
            exact.objective(),
            exact.bound(),
            prices,
            exact.columnDuals(),
            0);
    Map<String, SitePlan> plans = model.readSites(priced);
    Map<String, LinkPlan> flows = Layout.plans(links, quantities(), terminals.flow(trial.power()));
    if (!Validator.check(run, List.of(site), plans, flows).faults().isEmpty()) {
      return null;
    }
    SitePlan plan = Objects.requireNonNull(plans.get(site.id()));
    kept.put(trial.number(), new Kept(plan, flows, exact.values()));
    return plan;
  }

  Answer.Fixed fix(Question.Fix fix) {
    if (lastValues.length > 0) {
      restriction.observe(lastValues);
    }
    try (Optimizer optimizer = run.optimizer()) {
      Double floor = null;
      double[] values;
      if (fix.trial() > 0) {
        values = kept(fix.trial()).orElseThrow().values();
      } else {
        floor =
            fromBaseline(
                optimizer
                    .solve(terminals.priced(terminals.program(), fix.request().price()), goal)
                    .bound());
        values =
            optimizer.solve(terminals.asked(terminals.program(), fix.request()), goal).values();
      }
      Program next = values.length > 0 ? restriction.at(values) : convex;
      boolean changed =
          !Arrays.equals(next.columns().lower(), convex.columns().lower())
              || !Arrays.equals(next.columns().upper(), convex.columns().upper());
      convex = changed ? next : convex;
      return new Answer.Fixed(changed, floor);
    }
  }

  private Set<Program.Feature> whole() {
    return terminals.program().features();
  }

  private @Nullable Double fromBaseline(double cost) {
    return Double.isFinite(cost) ? cost - baseline : null;
  }

  @Override
  public void close() {
    if (barrier != null) {
      barrier.close();
    }
    quoting.close();
  }
}
