package org.gridpact.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.api.uncertainty.Polyhedron;

/**
 * One site for a hedge to protect: a generator with reserves and a ramp, and a grid that is cheaper
 * in two of four periods.
 */
final class HedgeBench extends LinearBench implements HedgeBuilder, HedgeBuilder.HedgedSite {
  static final String SITE = "site";

  private static final String UNIT = "unit";
  private static final int PERIODS = MadeUpErrors.HORIZON.periods();
  private static final double RAMP_KW = 25;

  private final Hedge hedge;
  private final Settings settings;
  private final Exposure exposure;
  private final List<Expression> power = new ArrayList<>();
  private final List<Expression> ownCosts = new ArrayList<>();
  private final List<Expression> hedgeCosts = new ArrayList<>();
  private final Expression[] marginKw = new Expression[PERIODS];
  private final Flexibility offer;
  private final double[] values;
  private final Protection protection;

  /** Plans the site, with or without anything uncertain. */
  HedgeBench(Hedge hedge, Settings settings, boolean uncertain) {
    this.hedge = hedge;
    this.settings = settings;
    List<ErrorSource> errors = uncertain ? MadeUpErrors.sampled(8) : List.of();
    Site site =
        new Site(SITE, List.of(), null, new Imbalance(all(1.1), all(0.5)), false, Place.NOWHERE);
    exposure = new Exposure(site, errors, uncertain && hedge.needsSet() ? diamond() : null);
    offer = generator();
    Arrays.fill(marginKw, Expression.ZERO);
    if (uncertain) {
      hedge.checkSite(exposure, settings, horizon());
    }
    Hedge.Reader reader = hedge.build(this);
    for (int t = 0; t < PERIODS; t++) {
      Expression importKw = marginKw[t].plus(90).minus(power.get(t));
      require(importKw.atLeast(0));
      ownCosts.add(importKw.times(horizon().stepHours() * (t % 2 == 0 ? 0.2 : 0.45)));
    }
    values = minimise(Expression.sum(ownCosts).plus(Expression.sum(hedgeCosts)));
    protection = reader.read(SITE, values);
  }

  private static double[] all(double value) {
    return DoubleStream.generate(() -> value).limit(PERIODS).toArray();
  }

  /** The load is off by up to 10 kW, and in any two periods running by 15 kW together. */
  private static Polyhedron diamond() {
    Expression[][] errorsKw = new Expression[2][PERIODS];
    Arrays.setAll(errorsKw[0], Expression::column);
    Arrays.fill(errorsKw[1], Expression.ZERO);
    List<Constraint> rows = new ArrayList<>();
    for (int t = 1; t < PERIODS; t++) {
      rows.add(errorsKw[0][t].plus(errorsKw[0][t - 1]).between(-15, 15));
      rows.add(errorsKw[0][t].minus(errorsKw[0][t - 1]).between(-15, 15));
    }
    return new Polyhedron(
        all(-10),
        all(10),
        rows,
        errorsKw,
        new double[][] {all(-10), all(0)},
        new double[][] {all(10), all(0)});
  }

  private Flexibility generator() {
    List<Expression> up = new ArrayList<>();
    List<Expression> down = new ArrayList<>();
    List<Flexibility.Coupling> ramps = new ArrayList<>();
    for (int t = 0; t < PERIODS; t++) {
      power.add(variable(0, 80));
      up.add(variable(0, hedge.usesFlexibility() ? 80 : 0));
      down.add(variable(0, hedge.usesFlexibility() ? 80 : 0));
      require(power.get(t).plus(up.get(t)).atMost(80));
      require(power.get(t).atLeast(down.get(t)));
      Expression hourly = power.get(t).times(0.3).plus(0.05, up.get(t).plus(down.get(t)));
      ownCosts.add(hourly.times(horizon().stepHours()));
      for (int sign = -1; sign <= 1 && t > 0; sign += 2) {
        Expression room = power.get(t - 1).minus(power.get(t)).times(sign).plus(RAMP_KW);
        require(room.atLeast(0));
        ramps.add(
            new Flexibility.Coupling(
                new int[] {t - 1, t}, new double[] {-sign, sign}, new double[2], room));
      }
    }
    return new Flexibility(up, down, all(0.35), all(0.3), ramps);
  }

  Protection protection() {
    return protection;
  }

  /** What the hedge added to the program's cost. */
  double modelledCost() {
    return Expression.sum(hedgeCosts).valueAt(values);
  }

  double plannedMarginKw(int period) {
    return marginKw[period].valueAt(values);
  }

  /** The faults that the hedge finds in a protection, if a share of the reserves is left. */
  List<String> audit(Protection claimed, double reserveShare) {
    Flexibility fixed =
        new Flexibility(
            offer.upKw().stream().map(kw -> fixed(kw).times(reserveShare)).toList(),
            offer.downKw().stream().map(kw -> fixed(kw).times(reserveShare)).toList(),
            offer.upPrice(),
            offer.downPrice(),
            offer.couplings().stream()
                .map(
                    c ->
                        new Flexibility.Coupling(
                            c.periods(), c.move(), c.upward(), fixed(c.room())))
                .toList());
    double[] powerKw = power.stream().mapToDouble(kw -> kw.valueAt(values)).toArray();
    AssetPlan unit =
        new AssetPlan("generator", Role.GENERATOR, Map.of("powerKw", powerKw), Map.of());
    SitePlan plan = new SitePlan(0, Map.of(UNIT, unit), claimed, Map.of(), Map.of());
    Audit audit =
        new Audit(
            settings,
            horizon(),
            List.of(new HedgeAudit.AuditedSite(exposure, Map.of(UNIT, fixed), plan)),
            1e-3,
            solver(),
            new ArrayList<>());
    hedge.audit(audit);
    return audit.faults();
  }

  private Expression fixed(Expression amount) {
    return Expression.of(amount.valueAt(values));
  }

  private record Audit(
      Settings settings,
      Horizon horizon,
      List<AuditedSite> sites,
      double tolerance,
      SolverSession solver,
      List<String> faults)
      implements HedgeAudit {
    @Override
    public void fail(String site, String what) {
      faults.add(what);
    }
  }

  @Override
  public Exposure exposure() {
    return exposure;
  }

  @Override
  public Map<String, Flexibility> flexibility() {
    return Map.of(UNIT, offer);
  }

  @Override
  public Expression powerKw(String asset, int period) {
    return power.get(period);
  }

  @Override
  public void margin(int period, Expression kw) {
    marginKw[period] = marginKw[period].plus(kw);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Horizon horizon() {
    return MadeUpErrors.HORIZON;
  }

  @Override
  public Control control() {
    return Control.NONE;
  }

  @Override
  public List<HedgedSite> sites() {
    return List.of(this);
  }

  @Override
  public void cost(Expression money) {
    hedgeCosts.add(money);
  }

  @Override
  public SolverSession solver() {
    return (program, goal) -> LinearBench.solve(program);
  }
}
