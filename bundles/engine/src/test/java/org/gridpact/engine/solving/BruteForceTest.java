package org.gridpact.engine.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpact.testkit.programs.Draft.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.api.program.Solver;
import org.gridpact.testkit.programs.Draft;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random programs whose optima are found here by trying every choice, with no solver at all. */
class BruteForceTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);

  static Stream<String> solvers() {
    return Stream.concat(Stream.of("auto"), Installed.ALL.types(Solver.class).stream());
  }

  private record Unit(double minKw, double maxKw, double a, double b, double c) {
    double powerAt(double price) {
      return Math.max(minKw, Math.min(maxKw, (price - b) / (2 * a)));
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void commitsUnitsWithQuadraticCosts(String solver) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(31L * seed);
      List<Unit> units = new ArrayList<>();
      Draft draft = new Draft();
      double[] balance = new double[12];
      for (int k = 0; k < 6; k++) {
        Unit unit =
            new Unit(
                random.nextDouble(5, 40),
                random.nextDouble(45, 120),
                random.nextDouble(1e-4, 5e-3),
                random.nextDouble(0.05, 0.3),
                random.nextDouble(0, 8));
        units.add(unit);
        int power = draft.column(0, unit.maxKw(), unit.b());
        int on = draft.square(power, unit.a()).integer(0, 1, unit.c());
        draft.row(-INF, 0, 1, power, -unit.maxKw(), on).row(0, INF, 1, power, -unit.minKw(), on);
        balance[2 * k] = 1;
        balance[2 * k + 1] = power;
      }
      double loadKw = random.nextDouble(1, 520);
      double best =
          IntStream.range(1, 64)
              .mapToDouble(on -> dispatchCost(units, on, loadKw))
              .min()
              .orElseThrow();
      assertSolves(solver, draft.row(loadKw, loadKw, balance), best, seed);
    }
  }

  /** The cost at which the units that are on run at equal marginal costs. */
  private static double dispatchCost(List<Unit> all, int on, double loadKw) {
    List<Unit> units =
        IntStream.range(0, all.size()).filter(k -> (on >> k & 1) == 1).mapToObj(all::get).toList();
    double low = -1;
    double high = 10;
    double total = 0;
    double cost = 0;
    for (int step = 0; step < 60; step++) {
      double price = (low + high) / 2;
      total = 0;
      cost = 0;
      for (Unit unit : units) {
        double kw = unit.powerAt(price);
        total += kw;
        cost += (unit.a() * kw + unit.b()) * kw + unit.c();
      }
      low = total < loadKw ? price : low;
      high = total < loadKw ? high : price;
    }
    return Math.abs(total - loadKw) < 1e-6 ? cost : INF;
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void findsTheBestWholePointInABall(String solver) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(37L * seed);
      double radius = random.nextDouble(0.3, 4);
      double[] centre = random.doubles(3, -1, 1).toArray();
      double[] cost = random.doubles(4, -3, 3).toArray();
      Draft draft = new Draft();
      int side = draft.column(radius, radius, 0);
      int[] members = {side, side, 0, 0, 0, draft.column(-INF, INF, cost[3])};
      for (int k = 0; k < 3; k++) {
        members[2 + k] = draft.column(-INF, INF, 0);
        draft.row(centre[k], centre[k], 1, draft.integer(-5, 5, cost[k]), -1, members[2 + k]);
      }
      double best = INF;
      for (int point = 0; point < 11 * 11 * 11; point++) {
        double left = radius * radius;
        double sum = 0;
        for (int k = 0, digits = point; k < 3; k++, digits /= 11) {
          left -= Math.pow(digits % 11 - 5 - centre[k], 2);
          sum += cost[k] * (digits % 11 - 5);
        }
        best = left < 0 ? best : Math.min(best, sum - Math.abs(cost[3]) * Math.sqrt(left));
      }
      assertSolves(solver, draft.cone(0, members), best, seed);
    }
  }

  /**
   * A battery that stores half of what it takes in, and a grid that may pay more than it asks. With
   * each direction chosen the limits are those of a flow, so some optimum stores whole kWh.
   */
  @ParameterizedTest
  @MethodSource("solvers")
  void neverChargesAndDischargesNorBuysAndSellsAtOnce(String solver) {
    int capacity = 6;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(41L * seed);
      Draft draft = new Draft();
      int before = draft.column(3, 3, 0);
      double[] cheapest = {INF, INF, INF, 0, INF, INF, INF};
      for (int t = 0; t < 6; t++) {
        double buy = random.nextDouble(-0.3, 0.5);
        double sell = random.nextInt(3) == 0 ? buy : buy + random.nextDouble(-0.2, 0.1);
        double loadKw = 2 * random.nextInt(-2, 3);
        int bought = draft.column(0, 20, buy);
        int sold = draft.column(0, 20, -sell);
        int charge = draft.column(0, 4, 0);
        int discharge = draft.column(0, 3, 0);
        int stored = draft.column(0, capacity, 0);
        draft.exclude(bought, sold).exclude(charge, discharge);
        draft.row(loadKw, loadKw, 1, bought, -1, sold, -1, charge, 1, discharge);
        draft.row(0, 0, 1, stored, -1, before, -0.5, charge, 1, discharge);
        before = stored;
        double[] next = new double[capacity + 1];
        Arrays.fill(next, INF);
        for (int from = 0; from <= capacity; from++) {
          for (int to = Math.max(0, from - 3); to <= Math.min(capacity, from + 2); to++) {
            double net = loadKw + (to > from ? 2 : 1) * (to - from);
            next[to] = Math.min(next[to], cheapest[from] + net * (net > 0 ? buy : sell));
          }
        }
        cheapest = next;
      }
      assertSolves(solver, draft, Arrays.stream(cheapest).min().orElseThrow(), seed);
    }
  }

  private static void assertSolves(String solver, Draft draft, double optimum, int seed) {
    Program program = draft.program();
    Solution solution = Installed.ALL.solve(solver, program);
    assertThat(solution.outcome())
        .as("seed %d", seed)
        .isEqualTo(optimum == INF ? Outcome.INFEASIBLE : Outcome.OPTIMAL);
    if (optimum < INF) {
      double scale = Math.max(1, Math.abs(optimum));
      assertThat(solution.objective())
          .as("seed %d", seed)
          .isBetween(optimum - 1e-5 * scale, optimum + 1.01e-4 * scale);
      assertThat(solution.bound()).as("seed %d", seed).isLessThan(optimum + 1e-6 * scale);
      assertThat(solution.rowDuals()).hasSize(program.rows().count());
      int[] pairs = program.exclusive();
      for (int k = 0; k < pairs.length; k += 2) {
        assertThat(solution.values()[pairs[k]] * solution.values()[pairs[k + 1]]).isZero();
      }
    }
  }
}
