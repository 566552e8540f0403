package org.gridpact.engine.solving;

import java.util.Arrays;
import java.util.Set;
import org.gridpact.api.program.Program;

/** Programs made from other programs. */
final class Programs {
  private Programs() {}

  static boolean hasIntegers(Program program) {
    for (boolean integer : program.columns().integer()) {
      if (integer) {
        return true;
      }
    }
    return false;
  }

  static boolean isLinear(Program program) {
    return Set.of(Program.Feature.INTEGERS).containsAll(program.features());
  }

  /** The program without its squares and cones. */
  static Program linearPart(Program program) {
    Program flat =
        program.withCosts(program.columns().cost(), new double[program.columns().count()]);
    return new Program(
        flat.columns(), flat.rows(), Program.Cones.NONE, flat.exclusive(), flat.offset());
  }

  /** The same program, with integers free to take any value between their bounds. */
  static Program continuous(Program program) {
    Program.Columns c = program.columns();
    boolean[] none = new boolean[c.count()];
    return program.with(
        new Program.Columns(c.lower(), c.upper(), c.cost(), c.square(), none, c.tieBreak()));
  }

  /** The convex program that is left when each integer is held at its nearest whole value. */
  static Program fixed(Program program, double[] values) {
    if (!hasIntegers(program)) {
      return program;
    }
    double[] lower = program.columns().lower().clone();
    double[] upper = program.columns().upper().clone();
    for (int j = 0; j < lower.length; j++) {
      if (program.columns().integer()[j]) {
        lower[j] = Math.max(Math.ceil(lower[j]), Math.rint(values[j]));
        upper[j] = Math.min(Math.floor(upper[j]), Math.rint(values[j]));
      }
    }
    return continuous(program).withBounds(lower, upper);
  }

  /** The columns and so many more, each between 0 and {@code upper}, at no cost. */
  static Program.Columns widened(Program.Columns c, int more, double upper, boolean integer) {
    int n = c.count() + more;
    double[] uppers = Arrays.copyOf(c.upper(), n);
    boolean[] integers = Arrays.copyOf(c.integer(), n);
    Arrays.fill(uppers, c.count(), n, upper);
    Arrays.fill(integers, c.count(), n, integer);
    return new Program.Columns(
        Arrays.copyOf(c.lower(), n),
        uppers,
        Arrays.copyOf(c.cost(), n),
        Arrays.copyOf(c.square(), n),
        integers,
        Arrays.copyOf(c.tieBreak(), n));
  }

  /** The program with {@code weight × extra} added to its linear costs. */
  static Program priced(Program program, double weight, double[] extra) {
    double[] cost = program.columns().cost().clone();
    for (int j = 0; j < cost.length; j++) {
      cost[j] += weight * extra[j];
    }
    return program.withCosts(cost, program.columns().square());
  }
}
