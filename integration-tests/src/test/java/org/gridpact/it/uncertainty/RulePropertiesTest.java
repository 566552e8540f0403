package org.gridpact.it.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gridpact.it.uncertainty.RandomSite.PERIODS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;

/** Follows published rules by hand, at points of the set that a solver finds. */
class RulePropertiesTest {
  private static final double ROUNDING = 1e-3;
  private static final List<String> SETS =
      List.of(
          "'box'",
          "'box', 'phi': 0.15",
          "'gamma', 'gamma': 0.8",
          "'gamma', 'gamma': 1.3, 'scope': 'horizon'",
          "'multiband', 'gamma': 1, 'theta': 0.4",
          "'multiband', 'gamma': 2, 'theta': 1.5, 'scope': 'horizon'");

  @Test
  void noPointOfTheSetBreaksTheRuleOrCostsMoreThanPlanned() {
    int storesMoved = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 36); seed++) {
      RandomSite site = new RandomSite(seed, true);
      String hedge = seed % 5 == 0 ? "'adjustable', 'rule': 'full'" : "'adjustable'";
      Case problem = site.under(hedge, SETS.get(seed % SETS.size()));
      Plan plan = Planning.plan(problem);
      assertThat(plan.status()).as("seed %d", seed).isEqualTo(Plan.Status.OPTIMAL);
      Planner planner = Planning.service(Planner.class);
      Exposure exposure =
          planner.validate(problem, plan, Planning.providers()).sites().get(0).exposure();
      for (double[] point : points(exposure.set(), problem, new Random(seed))) {
        follow(site, plan, exposure, point, "seed " + seed);
      }
      storesMoved += plan.sites().get("home").protection().rules().containsKey("store") ? 1 : 0;
    }
    assertThat(storesMoved).as("plans in which the battery has a rule").isGreaterThan(5);
  }

  /** Vertices, and points between them. */
  private static List<double[]> points(Polyhedron set, Case problem, Random random) {
    int n = set.lower().length;
    List<Constraint> rows = set.constraints();
    int[] start = new int[rows.size() + 1];
    List<Integer> columns = new ArrayList<>();
    List<Double> factors = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Expression row = rows.get(i).expression();
      for (int k = 0; k < row.size(); k++) {
        columns.add(row.variable(k));
        factors.add(row.factor(k));
      }
      start[i + 1] = columns.size();
    }
    Program program =
        new Program(
            new Program.Columns(
                set.lower(),
                set.upper(),
                new double[n],
                new double[n],
                new boolean[n],
                new double[n]),
            new Program.Rows(
                start,
                columns.stream().mapToInt(j -> j).toArray(),
                factors.stream().mapToDouble(f -> f).toArray(),
                rows.stream().mapToDouble(r -> r.lower() - r.expression().constant()).toArray(),
                rows.stream().mapToDouble(r -> r.upper() - r.expression().constant()).toArray()),
            Program.Cones.NONE,
            new int[0],
            0);
    List<double[]> points = new ArrayList<>();
    try (SolverSession solver =
        Planning.service(Planner.class)
            .solver(
                problem.strategy().get(Strategy.Part.SOLVER), Planning.providers(), Control.NONE)) {
      for (int k = 0; k < 16; k++) {
        double[] cost = random.doubles(n, -1.5 + k % 3 * 0.5, 0.5 + k % 3 * 0.5).toArray();
        double[] vertex =
            solver
                .solve(program.withCosts(cost, new double[n]), new Goal(0, Duration.ofSeconds(30)))
                .values();
        double[] other = points.isEmpty() ? vertex : points.get(random.nextInt(points.size()));
        double share = random.nextDouble();
        points.add(vertex);
        points.add(
            IntStream.range(0, n)
                .mapToDouble(j -> vertex[j] + share * (other[j] - vertex[j]))
                .toArray());
      }
    }
    return points;
  }

  private static void follow(
      RandomSite site, Plan plan, Exposure exposure, double[] point, String label) {
    Map<String, double[]> errorsKw = new HashMap<>();
    double[] netKw = new double[PERIODS];
    for (int i = 0; i < exposure.errors().size(); i++) {
      double[] own =
          Arrays.stream(exposure.set().errorsKw()[i]).mapToDouble(e -> e.valueAt(point)).toArray();
      ErrorSource source = exposure.errors().get(i);
      errorsKw.put(source.asset(), own);
      Arrays.setAll(netKw, t -> netKw[t] + (source.asset().equals("sun") ? own[t] : -own[t]));
    }
    double[] unit = power(plan, "unit", netKw, errorsKw);
    double[] store = power(plan, "store", netKw, errorsKw);
    double[] sun = power(plan, "sun", netKw, errorsKw);
    double kwh = 0.5 * RandomSite.STORE_KWH;
    double cost = 0;
    for (int t = 0; t < PERIODS; t++) {
      double unitMove = unit[t] - Planning.series(plan, "unit", "powerKw")[t];
      double storeMove = store[t] - Planning.series(plan, "store", "powerKw")[t];
      double sunMove = sun[t] - Planning.series(plan, "sun", "powerKw")[t];
      expect(label, unit[t], 0, RandomSite.UNIT_KW);
      expect(
          label,
          unitMove,
          -Planning.series(plan, "unit", "reserveDownKw")[t],
          Planning.series(plan, "unit", "reserveUpKw")[t]);
      expect(label, unit[t] - unit[Math.max(0, t - 1)], -site.rampKw, site.rampKw);
      expect(label, sunMove, 0, site.sunKw[t] - Planning.series(plan, "sun", "powerKw")[t]);
      expect(label, store[t], -RandomSite.STORE_KW, RandomSite.STORE_KW);
      kwh -= store[t] > 0 ? store[t] / RandomSite.EFFICIENCY : store[t] * RandomSite.EFFICIENCY;
      expect(label, kwh, t == PERIODS - 1 ? 0.2 * RandomSite.STORE_KWH : 0, RandomSite.STORE_KWH);
      double overKw = netKw[t] + unitMove + storeMove + sunMove;
      cost +=
          RandomSite.UNIT_PRICE * unitMove
              + 2 * site.square * RandomSite.UNIT_KW * Math.max(0, unitMove);
      cost += RandomSite.WEAR_PRICE * Math.abs(storeMove);
      cost += overKw * (overKw > 0 ? RandomSite.SURPLUS_PRICE : -RandomSite.SHORTAGE_PRICE);
    }
    assertThat(cost).as(label).isLessThanOrEqualTo(plan.recourseCost() + ROUNDING);
  }

  private static void expect(String label, double value, double least, double most) {
    assertThat(value).as(label).isBetween(least - ROUNDING, most + ROUNDING);
  }

  private static double[] power(
      Plan plan, String asset, double[] netKw, Map<String, double[]> errorsKw) {
    Rule rule = plan.sites().get("home").protection().rules().get(asset);
    double[] kw = Planning.series(plan, asset, "powerKw").clone();
    for (int t = 0; rule != null && t < PERIODS; t++) {
      kw[t] = rule.setPointKw()[t] + rule.responsePerKw()[t] * netKw[t];
      for (Map.Entry<String, double[][]> memory : rule.memory().entrySet()) {
        for (int s = 0; s <= t; s++) {
          kw[t] += memory.getValue()[t][s] * errorsKw.get(memory.getKey())[s];
        }
      }
      kw[t] = Math.max(rule.minKw()[t], Math.min(rule.maxKw()[t], kw[t]));
    }
    return kw;
  }

  @Test
  void costNeverFallsAsASetGrowsFromNoHedgeToTheBox() {
    for (int seed = 100; seed < 106; seed++) {
      RandomSite site = new RandomSite(seed, true);
      for (String hedge : List.of("'margin'", "'adjustable'")) {
        double box = site.cost(hedge, "'box'");
        double before = site.cost(hedge, "'gamma', 'gamma': 0");
        assertThat(before)
            .as("seed %d", seed)
            .isCloseTo(site.cost("'none'", "'box'"), within(ROUNDING));
        for (double gamma : new double[] {0.4, 1, 2}) {
          double cost = site.cost(hedge, "'gamma', 'gamma': " + gamma);
          assertThat(cost).as("seed %d", seed).isGreaterThan(before - ROUNDING);
          before = cost;
        }
        assertThat(before).as("seed %d", seed).isCloseTo(box, within(ROUNDING));
        assertThat(site.cost(hedge, "'box', 'phi': 0.3"))
            .isBetween(site.cost(hedge, "'box', 'phi': 0.1") - ROUNDING, box + ROUNDING);
      }
    }
  }

  /** The two rules share no model code but the dual of the set. */
  @Test
  void memoryNeverCostsMoreAndGainsNothingWherePeriodsAreIndependent() {
    for (int seed = 200; seed < 212; seed++) {
      boolean couplings = seed % 2 == 0;
      RandomSite site = new RandomSite(seed, couplings);
      String set = couplings ? SETS.get(seed / 2 % SETS.size()) : "'box'";
      double net = site.cost("'adjustable'", set);
      assertThat(site.cost("'adjustable', 'rule': 'full'", set))
          .as("seed %d", seed)
          .isBetween(couplings ? Double.NEGATIVE_INFINITY : net - ROUNDING, net + ROUNDING);
    }
  }

  @Test
  void validationRefusesARuleThatBreaksARamp() {
    Case problem =
        Planning.read(
            Planning.text(
                2,
                """
                'sites': [{'id': 'home', 'imbalance': {'shortagePrice': 2, 'surplusPrice': 2},
                  'assets': [
                    {'id': 'demand', 'type': 'load', 'powerKw': 50, 'error': {'belowKw': 10, 'aboveKw': 10}},
                    {'id': 'unit', 'type': 'generator', 'maxKw': 100, 'cost': {'b': 0.3},
                     'reservePrice': 0.01, 'rampUpKwPerHour': 20}]}]
                """),
            "{'hedge': {'type': 'adjustable'}, 'uncertainty': {'type': 'box'}}");
    Plan plan = Planning.plan(problem);
    // Each hour costs 3 at worst. Down reserve d is bought until the surplus costs no more than
    // that: 2 (10 - d) - 0.3 d = 3. The unit may then have to rise by 10 + d = 17.3913.
    assertThat(plan.objective()).isCloseTo(30 + 6 + 2 * 0.01 * (10 + 17 / 2.3), within(1e-4));
    Site site = problem.sites().get(0);
    Asset unit = site.assets().get(1);
    Asset slower =
        unit.withSettings(unit.settings().with("rampUpKwPerHour", new double[] {17, 17}));
    Case changed =
        problem.withSites(List.of(site.withAssets(List.of(site.assets().get(0), slower))));
    assertThat(
            Planning.service(Planner.class).validate(changed, plan, Planning.providers()).faults())
        .singleElement()
        .asString()
        .contains("unit", "ramp", "by 0.3913");
  }
}
