package org.gridpact.api.program;

import java.util.EnumSet;
import java.util.Set;

/**
 * Minimise {@code offset + Σ cost·x + Σ square·x²} over bounds, rows, cones and integers. Arrays
 * are shared between programs and must not be changed, so the same array means the same content.
 *
 * <p>The engine itself sees to {@code exclusive}, {@code tieBreak} and {@code slackKw}. A solver
 * ignores them.
 *
 * @param exclusive pairs of columns, laid end to end, of which at most one may be above zero
 */
public record Program(Columns columns, Rows rows, Cones cones, int[] exclusive, double offset) {
  /** What a program may hold beyond linear rows and costs. */
  public enum Feature {
    QUADRATIC,
    CONES,
    INTEGERS
  }

  /**
   * The variables. Bounds may be infinite; {@code square} is never negative.
   *
   * @param tieBreak a second objective, minimised among answers of equal cost
   */
  public record Columns(
      double[] lower,
      double[] upper,
      double[] cost,
      double[] square,
      boolean[] integer,
      double[] tieBreak) {
    public int count() {
      return lower.length;
    }
  }

  /**
   * Compressed sparse rows: row i holds the entries from {@code start[i]} up to {@code start[i +
   * 1]}, each column at most once and in any order. A row may be empty.
   */
  public record Rows(int[] start, int[] column, double[] value, double[] lower, double[] upper) {
    public int count() {
      return lower.length;
    }
  }

  /**
   * Rotated second-order cones. Cone k lists columns a, b, c… from {@code start[k]} up to {@code
   * start[k + 1]}, and means {@code x[a]·x[b] ≥ x[c]² + …} with {@code x[a], x[b] ≥ 0}. With a = b
   * it is an ordinary cone. A column may be in several cones.
   *
   * @param slackKw above 0 where only equality is physically true: the kW that one unit of slack in
   *     {@code x[a]} stands for
   */
  public record Cones(int[] start, int[] column, double[] slackKw) {
    public static final Cones NONE = new Cones(new int[] {0}, new int[0], new double[0]);

    public int count() {
      return slackKw.length;
    }
  }

  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (int j = 0; j < columns.count(); j++) {
      if (columns.square()[j] != 0) {
        features.add(Feature.QUADRATIC);
      }
      if (columns.integer()[j]) {
        features.add(Feature.INTEGERS);
      }
    }
    if (cones.count() > 0) {
      features.add(Feature.CONES);
    }
    return features;
  }

  public double objectiveAt(double[] values) {
    double sum = offset;
    for (int j = 0; j < columns.count(); j++) {
      sum += (columns.cost()[j] + columns.square()[j] * values[j]) * values[j];
    }
    return sum;
  }

  public Program withCosts(double[] cost, double[] square) {
    Columns c = columns;
    return with(new Columns(c.lower(), c.upper(), cost, square, c.integer(), c.tieBreak()));
  }

  public Program withBounds(double[] lower, double[] upper) {
    Columns c = columns;
    return with(new Columns(lower, upper, c.cost(), c.square(), c.integer(), c.tieBreak()));
  }

  public Program with(Columns changed) {
    return new Program(changed, rows, cones, exclusive, offset);
  }

  /** The convex relaxation: no integers, exclusions or tie-break, and cones that may have slack. */
  public Program relaxed() {
    Columns c = columns;
    int n = c.count();
    return new Program(
        new Columns(c.lower(), c.upper(), c.cost(), c.square(), new boolean[n], new double[n]),
        rows,
        new Cones(cones.start(), cones.column(), new double[cones.count()]),
        new int[0],
        offset);
  }
}
