package org.gridpact.testkit.programs;

import static org.gridpact.testkit.programs.Draft.INF;

import java.util.Random;
import org.gridpact.api.program.Program;

/** A seeded random program whose optimum is known without a solver. */
public record KnownProgram(Program program, double optimum) {
  /**
   * A convex program built around a point and multipliers that satisfy the optimality conditions.
   * Some of its limits bind at no price, and some of its columns are free or fixed.
   */
  public static KnownProgram convex(long seed, int size, boolean squares, boolean cones) {
    Random random = new Random(seed * 7919 + 1);
    double[] x = random.doubles(size, -5, 5).toArray();
    double[] cost = new double[size];
    Draft draft = new Draft();
    for (int a = 0; cones && a + 3 < size; a += 8) {
      x[a + 1] = 0.5 + Math.abs(x[a + 1]);
      double first = (x[a + 2] * x[a + 2] + x[a + 3] * x[a + 3]) / x[a + 1];
      double price = random.nextInt(4) == 0 ? 0 : random.nextDouble(0.05, 0.5);
      x[a] = price == 0 ? first + 1 : first;
      cost[a] += price * x[a + 1];
      cost[a + 1] += price * x[a];
      cost[a + 2] -= 2 * price * x[a + 2];
      cost[a + 3] -= 2 * price * x[a + 3];
      draft.cone(0, a, a + 1, a + 2, a + 3);
    }
    for (int i = random.nextInt(size); i >= 0; i--) {
      double[] terms = new double[2 * (2 + random.nextInt(3))];
      Limit limit = Limit.of(random);
      double activity = 0;
      for (int k = 0; k < terms.length; k += 2) {
        int j = random.nextInt(size);
        terms[k] = random.nextDouble(0.2, 3) * (random.nextBoolean() ? 1 : -1);
        terms[k + 1] = j;
        activity += terms[k] * x[j];
        cost[j] += limit.price() * terms[k];
      }
      draft.row(activity - limit.below(), activity + limit.above(), terms);
    }
    for (int j = 0; j < size; j++) {
      Limit limit = Limit.of(random);
      double square = squares && random.nextBoolean() ? random.nextDouble(0.01, 2) : 0;
      double linear = cost[j] + limit.price() - 2 * square * x[j];
      draft.square(draft.column(x[j] - limit.below(), x[j] + limit.above(), linear), square);
    }
    Program program = draft.offset(random.nextDouble(-50, 50)).program();
    return new KnownProgram(program, program.objectiveAt(x));
  }

  /** The room on each side of the optimal value, and the multiplier that goes with it. */
  private record Limit(double below, double above, double price) {
    static Limit of(Random random) {
      double price = random.nextInt(5) == 0 ? 0 : random.nextDouble(0.1, 2);
      double room = random.nextInt(3) == 0 ? INF : random.nextDouble(1, 10);
      return switch (random.nextInt(8)) {
        case 0 -> new Limit(0, 0, random.nextBoolean() ? price : -price);
        case 1, 2 -> new Limit(0, room, price);
        case 3, 4 -> new Limit(room, 0, -price);
        default -> new Limit(room, room, 0);
      };
    }
  }

  /** A knapsack with two capacities, solved by trying every choice. */
  public static KnownProgram knapsack(long seed, int items) {
    Random random = new Random(seed * 7919 + 2);
    Draft draft = new Draft();
    double[][] weights = new double[2][2 * items];
    double[] worth = random.doubles(items, 1, 20).toArray();
    for (int j = 0; j < items; j++) {
      draft.integer(0, 1, -worth[j]);
      for (double[] row : weights) {
        row[2 * j] = 1 + random.nextInt(15);
        row[2 * j + 1] = j;
      }
    }
    double capacity = 3.0 * items;
    double best = 0;
    for (int choice = 0; choice < 1 << items; choice++) {
      double[] sums = new double[3];
      for (int j = 0; j < items; j++) {
        int taken = choice >> j & 1;
        sums[0] += taken * weights[0][2 * j];
        sums[1] += taken * weights[1][2 * j];
        sums[2] += taken * worth[j];
      }
      best = sums[0] <= capacity && sums[1] <= capacity ? Math.max(best, sums[2]) : best;
    }
    draft.row(-INF, capacity, weights[0]).row(-INF, capacity, weights[1]).offset(7);
    return new KnownProgram(draft.program(), 7 - best);
  }

  /**
   * A market split: answers are easy to find, and the best takes a search years. Its optimum is 0,
   * since the targets are the sums of one hidden choice.
   */
  public static KnownProgram marketSplit(int rows) {
    Random random = new Random(rows);
    int items = 10 * rows;
    Draft draft = new Draft();
    int[] hidden = random.ints(items, 0, 2).toArray();
    for (int j = 0; j < items; j++) {
      draft.integer(0, 1, 0);
    }
    for (int i = 0; i < rows; i++) {
      double[] terms = new double[2 * items + 4];
      double target = 0;
      for (int j = 0; j < items + 2; j++) {
        terms[2 * j] = j < items ? 1 + random.nextInt(99) : j == items ? 1 : -1;
        terms[2 * j + 1] = j < items ? j : draft.column(0, INF, 1);
        target += j < items ? hidden[j] * terms[2 * j] : 0;
      }
      draft.row(target, target, terms);
    }
    return new KnownProgram(draft.program(), 0);
  }
}
