package org.gridpact.solver.conic;

import static org.gridpact.testkit.programs.Draft.INF;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.testkit.programs.Draft;
import org.gridpact.testkit.programs.KnownProgram;

/** Kinds of seeded programs whose ending is known by construction. */
enum Family {
  PLAIN,
  BADLY_SCALED,
  REDUNDANT,
  SHARED_CONES,
  FAR_BOUNDS,
  INFEASIBLE,
  BARELY_INFEASIBLE,
  UNBOUNDED;

  record Sample(Program program, Outcome outcome, double optimum) {}

  /** Seeds take turns at being linear, quadratic, conic and both. Some are badly scaled too. */
  Sample sample(int seed) {
    Random random = new Random(seed * 104_729L + ordinal());
    int size = 4 + random.nextInt(seed % 10 == 0 ? 300 : 60);
    boolean squares = seed % 2 == 1 && this != INFEASIBLE && this != BARELY_INFEASIBLE;
    KnownProgram known =
        this == SHARED_CONES
            ? sharedCones(random, size)
            : KnownProgram.convex(random.nextInt(), size, squares, seed % 4 >= 2);
    boolean alsoScaled =
        this != PLAIN && this != SHARED_CONES && this != BARELY_INFEASIBLE && seed % 3 == 0;
    Program program =
        this == BADLY_SCALED || alsoScaled ? rescaled(known.program(), random) : known.program();
    double optimum = known.optimum();
    return switch (this) {
      case PLAIN, BADLY_SCALED, SHARED_CONES -> new Sample(program, Outcome.OPTIMAL, optimum);

      case REDUNDANT -> new Sample(redundant(program, random), Outcome.OPTIMAL, optimum);
      case FAR_BOUNDS -> new Sample(boxed(program, random), Outcome.OPTIMAL, optimum);
      case INFEASIBLE -> new Sample(cheaperThan(program, optimum - 5), Outcome.INFEASIBLE, INF);
      case BARELY_INFEASIBLE ->
          new Sample(cheaperThan(program, optimum - 1e-3), Outcome.INFEASIBLE, INF);
      case UNBOUNDED -> new Sample(withRay(program, random), Outcome.UNBOUNDED, -INF);
    };
  }

  /** Cones of any size over the same few columns, some with both factors in one column. */
  private static KnownProgram sharedCones(Random random, int size) {
    int cones = 1 + size / 4;
    double[] x = Arrays.copyOf(random.doubles(size, 0.2, 4).toArray(), size + cones);
    double[] cost = new double[x.length];
    Draft draft = new Draft();
    for (int a = size; a < x.length; a++) {
      int[] members = random.ints(3 + random.nextInt(6), 0, size).toArray();
      members[0] = a;
      members[1] = random.nextBoolean() ? a : members[1];
      double legs = Arrays.stream(members).skip(2).mapToDouble(j -> x[j] * x[j]).sum();
      x[a] = members[1] == a ? Math.sqrt(legs) : legs / x[members[1]];
      double price = random.nextDouble(0.01, 1);
      for (int r = 0; r < members.length; r++) {
        cost[members[r]] += r < 2 ? price * x[members[1 - r]] : -2 * price * x[members[r]];
      }
      draft.cone(0, members);
    }
    for (int j = 0; j < x.length; j++) {
      double room = j < size && random.nextInt(4) == 0 ? 0 : random.nextDouble(1, 20);
      draft.column(x[j] - room, x[j] + room, cost[j]);
    }
    Program program = draft.program();
    return new KnownProgram(program, program.objectiveAt(x));
  }

  /** Rows and columns in units from a thousandth to a thousand. */
  private static Program rescaled(Program program, Random random) {
    Program.Columns columns = program.columns();
    double[] unit = random.doubles(columns.count(), -3, 3).map(e -> Math.pow(10, e)).toArray();
    int[] members = program.cones().column();
    for (int p = 0; p < members.length; p += 4) {
      unit[members[p + 2]] = Math.sqrt(unit[members[p]] * unit[members[p + 1]]);
      unit[members[p + 3]] = unit[members[p + 2]];
    }
    Draft draft = withCones(program);
    for (int j = 0; j < unit.length; j++) {
      draft.column(
          columns.lower()[j] / unit[j], columns.upper()[j] / unit[j], columns.cost()[j] * unit[j]);
      draft.square(j, columns.square()[j] * unit[j] * unit[j]);
    }
    Program.Rows rows = program.rows();
    for (int i = 0; i < rows.count(); i++) {
      double scale = Math.pow(10, random.nextDouble(-3, 3));
      double[] terms = terms(rows, i, scale);
      for (int k = 0; k < terms.length; k += 2) {
        terms[k] *= unit[(int) terms[k + 1]];
      }
      draft.row(scale * rows.lower()[i], scale * rows.upper()[i], terms);
    }
    return draft.program();
  }

  /** Adds multiples and sums of rows, which leave the feasible set as it is. */
  private static Program redundant(Program program, Random random) {
    Draft draft = copy(program);
    Program.Rows rows = program.rows();
    for (int i = 0; i < rows.count(); i++) {
      double scale = random.nextDouble(0.1, 10);
      draft.row(-scale * rows.upper()[i], -scale * rows.lower()[i], terms(rows, i, -scale));
      int other = random.nextInt(rows.count());
      draft.row(
          rows.lower()[i] + scale * rows.lower()[other],
          rows.upper()[i] + scale * rows.upper()[other],
          DoubleStream.concat(
                  Arrays.stream(terms(rows, i, 1)), Arrays.stream(terms(rows, other, scale)))
              .toArray());
    }
    return draft.program();
  }

  /** Writes large numbers where there was no bound. */
  private static Program boxed(Program program, Random random) {
    double far = Math.pow(10, random.nextInt(5, 10));
    return program.withBounds(
        Arrays.stream(program.columns().lower()).map(v -> Math.max(v, -far)).toArray(),
        Arrays.stream(program.columns().upper()).map(v -> Math.min(v, far)).toArray());
  }

  /** Demands a cost below the optimum, which only the whole program can refute. */
  private static Program cheaperThan(Program program, double limit) {
    double[] cost = program.columns().cost();
    double[] terms = new double[2 * cost.length];
    Arrays.setAll(terms, k -> k % 2 == 0 ? cost[k / 2] : k >> 1);
    return copy(program).row(-INF, limit - program.offset(), terms).program();
  }

  /** Adds three columns that can grow together for ever, at a small profit. */
  private static Program withRay(Program program, Random random) {
    Draft draft = copy(program);
    int first = draft.column(0, INF, -1);
    int second = draft.column(-INF, INF, 0.6);
    int third = draft.column(0, INF, 0.4 - random.nextDouble(0.001, 0.4));
    draft.row(-INF, 3, 1, first, -1, second, 0.5, 0).row(-2, 2, 2, second, -2, third, 1, 1);
    return (random.nextBoolean() ? draft.cone(0, second, third, first) : draft).program();
  }

  private static Draft copy(Program program) {
    Draft draft = withCones(program);
    Program.Columns columns = program.columns();
    for (int j = 0; j < columns.count(); j++) {
      draft.column(columns.lower()[j], columns.upper()[j], columns.cost()[j]);
      draft.square(j, columns.square()[j]);
    }
    Program.Rows rows = program.rows();
    for (int i = 0; i < rows.count(); i++) {
      draft.row(rows.lower()[i], rows.upper()[i], terms(rows, i, 1));
    }
    return draft;
  }

  private static Draft withCones(Program program) {
    Draft draft = new Draft().offset(program.offset());
    Program.Cones cones = program.cones();
    for (int k = 0; k < cones.count(); k++) {
      draft.cone(0, Arrays.copyOfRange(cones.column(), cones.start()[k], cones.start()[k + 1]));
    }
    return draft;
  }

  private static double[] terms(Program.Rows rows, int row, double scale) {
    return IntStream.range(rows.start()[row], rows.start()[row + 1])
        .boxed()
        .flatMapToDouble(p -> DoubleStream.of(scale * rows.value()[p], rows.column()[p]))
        .toArray();
  }
}
