package org.gridpact.engine.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;

/**
 * A linear outer approximation of a program's squares and cones, which cuts tighten.
 *
 * <p>Both are made of pieces {@code top × base ≥ leg²}, whose tangent at the ratio r = leg/base is
 * {@code top − 2r·leg + r²·base ≥ 0}. A square's base is 1, or the binary that switches its
 * variable off (the perspective cut). A cone has a piece for each leg, and their tops sum to at
 * most its first side. No cut depends on costs, so they all stay when costs change.
 */
final class Tangents {
  private static final int ONE = -1;

  /** The least violation that is worth a cut, in the units of the row that is added. */
  private static final double NOTICEABLE = 3e-7;

  /** Cones' cuts are scaled up, since a solver's tolerance on per-unit rows would be kilowatts. */
  private static final double CONE_WEIGHT = 100;

  private static final double STEEPEST = 1e3;

  private record Piece(int top, int base, int leg, boolean square) {}

  private final Program origin;
  private final List<Piece> pieces = new ArrayList<>();
  private final RowList rows;
  private final int n;

  Tangents(Program program) {
    origin = program;
    n = program.columns().count();
    rows = new RowList(program.rows());
    int[] switches = Switches.of(program);
    for (int j = 0; j < n; j++) {
      if (program.columns().square()[j] != 0) {
        pieces.add(new Piece(n + pieces.size(), switches[j], j, true));
      }
    }
    Program.Cones cones = program.cones();
    for (int k = 0; k < cones.count(); k++) {
      int first = cones.start()[k];
      for (int at = first + 2; at < cones.start()[k + 1]; at++) {
        rows.term(n + pieces.size(), -CONE_WEIGHT);
        pieces.add(
            new Piece(n + pieces.size(), cones.column()[first + 1], cones.column()[at], false));
      }
      rows.term(cones.column()[first], CONE_WEIGHT).atLeast(0);
    }
  }

  /** Whether these cuts hold for another convex program, and are still few enough to keep. */
  boolean suits(Program program) {
    double[] square = program.columns().square();
    double[] known = origin.columns().square();
    return program.rows().equals(origin.rows())
        && Arrays.equals(program.cones().column(), origin.cones().column())
        && Arrays.equals(program.cones().start(), origin.cones().start())
        && square.length == n
        && IntStream.range(0, n).allMatch(j -> square[j] == 0 || known[j] != 0)
        && rows.count() - origin.rows().count() < 60 * pieces.size();
  }

  /** The linear program whose optimum bounds the given program's from below. */
  Program master(Program program) {
    Program.Columns wide =
        Programs.widened(program.columns(), pieces.size(), Double.POSITIVE_INFINITY, false);
    for (Piece piece : pieces) {
      if (piece.square()) {
        wide.cost()[piece.top()] = wide.square()[piece.leg()];
        wide.square()[piece.leg()] = 0;
      }
    }
    Program.Cones cones = program.cones();
    for (int k = 0; k < cones.count(); k++) {
      for (int side = 0; side < 2; side++) {
        int j = cones.column()[cones.start()[k] + side];
        wide.lower()[j] = Math.max(0, wide.lower()[j]);
      }
    }
    return new Program(wide, rows.rows(), Program.Cones.NONE, new int[0], program.offset());
  }

  /** A point of the program, with the master's further columns at their least. */
  double[] lifted(double[] values) {
    double[] lifted = Arrays.copyOf(values, n + pieces.size());
    for (Piece piece : pieces) {
      double leg = values[piece.leg()];
      lifted[piece.top()] = leg * leg / Math.max(1e-12, base(piece, values));
    }
    return lifted;
  }

  /**
   * Spreads tangents over each square's range, until they lie within {@code error} of the cost in
   * all, or number {@code most} a square.
   */
  void spread(Program program, double error, int most) {
    Program.Columns columns = program.columns();
    long squares = pieces.stream().filter(Piece::square).count();
    for (Piece piece : pieces) {
      if (!piece.square()) {
        continue;
      }
      int j = piece.leg();
      double square = columns.square()[j];
      // Beyond this reach the square outweighs its own column's linear cost.
      double reach = Math.min(1e6, 1 + Math.abs(columns.cost()[j]) / square);
      double lower = columns.lower()[j];
      double upper = columns.upper()[j];
      double from = lower > -1e6 ? lower : Math.min(upper, 0) - reach;
      double to = upper < 1e6 ? upper : Math.max(lower, 0) + reach;
      double needed = Math.ceil((to - from) / 2 * Math.sqrt(square * (double) squares / error));
      int steps = (int) Math.max(1, Math.min(most - 1, needed));
      for (int k = 0; k <= steps; k++) {
        add(piece, from + (to - from) * k / steps);
      }
    }
  }

  /** Adds the tangents that touch at a point of the program. */
  void touch(double[] values) {
    for (Piece piece : pieces) {
      double base = base(piece, values);
      double leg = values[piece.leg()];
      if (base > 1e-6 && (piece.square() || Math.abs(leg) <= STEEPEST * base)) {
        add(piece, leg / base);
      }
    }
  }

  /**
   * Cuts off a point of the master, and tells by how many cuts.
   *
   * @param tolerance the cost that all squares together may be short by
   */
  int separate(Program program, double[] values, double tolerance) {
    int before = rows.count();
    for (Piece piece : pieces) {
      double top = values[piece.top()];
      double leg = values[piece.leg()];
      double base = base(piece, values);
      double ratio = ratio(piece, top, leg, base);
      double shortfall = 2 * ratio * leg - ratio * ratio * base - top;
      boolean matters =
          !piece.square()
              || shortfall * program.columns().square()[piece.leg()] * pieces.size() > tolerance;
      if (matters && shortfall * weight(piece, ratio) > NOTICEABLE) {
        add(piece, ratio);
        if (piece.base() == ONE) {
          // The nearest tangents touch √shortfall away. Quartering that span halves the rounds.
          add(piece, ratio - Math.sqrt(shortfall) / 2);
          add(piece, ratio + Math.sqrt(shortfall) / 2);
        }
      }
    }
    return rows.count() - before;
  }

  private static double ratio(Piece piece, double top, double leg, double base) {
    if (base > 1e-9 && (piece.square() || Math.abs(leg) <= STEEPEST * base)) {
      return leg / base;
    }
    if (piece.square() || leg == 0) {
      return 0;
    }
    // Near the cone's edge base = 0 the tangent is upright: take the deepest cut instead.
    double half = (top - base) / 2;
    return Math.max(-1e6, Math.min(1e6, (half + Math.hypot(half, leg)) / leg));
  }

  private static double base(Piece piece, double[] values) {
    return piece.base() == ONE ? 1 : values[piece.base()];
  }

  private static double weight(Piece piece, double ratio) {
    return (piece.square() ? 1 : CONE_WEIGHT) / Math.max(1, Math.abs(ratio));
  }

  private void add(Piece piece, double ratio) {
    if (Math.abs(ratio) < 1e-6) {
      return;
    }
    double weight = weight(piece, ratio);
    rows.term(piece.top(), weight).term(piece.leg(), -2 * ratio * weight);
    if (piece.base() == ONE) {
      rows.atLeast(-ratio * ratio * weight);
    } else {
      rows.term(piece.base(), ratio * ratio * weight).atLeast(0);
    }
  }
}
