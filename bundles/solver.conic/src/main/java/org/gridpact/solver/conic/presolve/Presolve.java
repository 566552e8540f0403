package org.gridpact.solver.conic.presolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;

/**
 * Fixes columns and drops rows and cones, above all those that leave no strict interior. It never
 * looks at costs, so its work serves every program with the same limits.
 */
public final class Presolve {
  private static final int MOST_PASSES = 20;

  /** Limits this close, relative to their size, are one value. */
  private static final double SAME = 1e-13;

  private final Program.Rows rows;
  private final Program.Cones cones;
  private final double[] lower;
  private final double[] upper;
  private final double[] ownLower;
  private final double[] ownUpper;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final boolean[] rowDropped;
  private final boolean[] coneDropped;
  private final Postsolve postsolve;
  private boolean infeasible;
  private boolean tightened;

  public Presolve(Program program) {
    rows = program.rows();
    cones = program.cones();
    ownLower = limits(program.columns().lower());
    ownUpper = limits(program.columns().upper());
    lower = ownLower.clone();
    upper = ownUpper.clone();
    rowLower = limits(rows.lower());
    rowUpper = limits(rows.upper());
    rowDropped = new boolean[rows.count()];
    coneDropped = new boolean[cones.count()];
    postsolve = new Postsolve(rows);
    for (int j = 0; j < lower.length; j++) {
      infeasible |= crossed(lower[j], upper[j]);
      close(lower, upper, j);
    }
    for (int i = 0; i < rowLower.length; i++) {
      infeasible |= crossed(rowLower[i], rowUpper[i]);
      close(rowLower, rowUpper, i);
    }
    reduce();
  }

  private static double[] limits(double[] given) {
    double[] limits = new double[given.length];
    Arrays.setAll(limits, k -> Tolerance.limit(given[k]));
    return limits;
  }

  private void reduce() {
    for (int pass = 0; pass < MOST_PASSES && !infeasible; pass++) {
      tightened = false;
      for (int i = 0; i < rowDropped.length; i++) {
        if (!rowDropped[i]) {
          reduceRow(i);
        }
      }
      for (int k = 0; k < coneDropped.length; k++) {
        if (!coneDropped[k]) {
          reduceCone(k);
        }
      }
      if (!tightened) {
        DuplicateRows.find(rows, this, this::merge);
      }
      if (!tightened) {
        return;
      }
    }
  }

  private static boolean crossed(double low, double high) {
    return low == Double.POSITIVE_INFINITY
        || high == Double.NEGATIVE_INFINITY
        || (low > high && low - high > Tolerance.ofRow(1, Math.abs(low) + Math.abs(high)));
  }

  /** Makes limits equal that cross or all but meet. */
  private static void close(double[] low, double[] high, int k) {
    if (high[k] - low[k] <= SAME * Math.min(1e6, 1e-3 + Math.abs(low[k]))) {
      low[k] = high[k];
    }
  }

  private void reduceRow(int row) {
    int free = 0;
    int lastFree = -1;
    double fixed = 0;
    double least = 0;
    double most = 0;
    double factors = 0;
    double terms = 0;
    for (int p = rows.start()[row]; p < rows.start()[row + 1]; p++) {
      int j = rows.column()[p];
      double a = rows.value()[p];
      factors += Math.abs(a);
      if (isFixed(j)) {
        fixed += a * lower[j];
        terms += Math.abs(a * lower[j]);
      } else if (a != 0) {
        free++;
        lastFree = p;
        least += a * (a > 0 ? lower[j] : upper[j]);
        most += a * (a > 0 ? upper[j] : lower[j]);
      }
    }
    double low = rowLower[row] - fixed;
    double high = rowUpper[row] - fixed;
    double room = high - least;
    double need = most - low;
    double leastTerms = terms + Math.abs(least);
    double mostTerms = terms + Math.abs(most);
    if (-room > Tolerance.ofRow(factors, leastTerms)
        || -need > Tolerance.ofRow(factors, mostTerms)) {
      infeasible = true;
    } else if (free == 0 || (least >= low && most <= high)) {
      rowDropped[row] = true;
    } else if (Double.isFinite(room) && room <= SAME * leastTerms) {
      force(row, true);
    } else if (Double.isFinite(need) && need <= SAME * mostTerms) {
      force(row, false);
    } else if (free == 1) {
      bound(row, rows.column()[lastFree], rows.value()[lastFree], low, high);
    }
  }

  private void force(int row, boolean atUpper) {
    int[] entries =
        IntStream.range(rows.start()[row], rows.start()[row + 1]).filter(this::isFree).toArray();
    for (int p : entries) {
      int j = rows.column()[p];
      double value = (rows.value()[p] > 0) == atUpper ? lower[j] : upper[j];
      lower[j] = value;
      upper[j] = value;
    }
    postsolve.forcing(row, entries, atUpper);
    rowDropped[row] = true;
    tightened = true;
  }

  private void bound(int row, int column, double factor, double low, double high) {
    double from = (factor > 0 ? low : high) / factor;
    double to = (factor > 0 ? high : low) / factor;
    postsolve.singleton(row, column, factor, from > lower[column], to < upper[column]);
    tighten(lower, upper, column, from, to);
    rowDropped[row] = true;
  }

  /** Narrows a pair of limits, but never beyond what they were. */
  private void tighten(double[] low, double[] high, int k, double from, double to) {
    tightened |= from > low[k] || to < high[k];
    low[k] = Math.min(high[k], Math.max(low[k], from));
    high[k] = Math.max(low[k], Math.min(high[k], to));
    close(low, high, k);
  }

  private void merge(int row, int kept, double ratio) {
    double shift = fixedPart(kept);
    double low = (rowLower[row] - fixedPart(row)) / ratio + shift;
    double high = (rowUpper[row] - fixedPart(row)) / ratio + shift;
    double from = Math.min(low, high);
    double to = Math.max(low, high);
    double miss = Math.max(from - rowUpper[kept], rowLower[kept] - to);
    if (miss > SAME * (1 + Math.abs(shift) + Math.min(Math.abs(from), Math.abs(to)))) {
      // The rows clash. Whether by more than the tolerance is for a certificate to show.
      return;
    }
    postsolve.duplicate(row, kept, ratio, from > rowLower[kept], to < rowUpper[kept]);
    tighten(rowLower, rowUpper, kept, from, to);
    rowDropped[row] = true;
  }

  private void reduceCone(int cone) {
    int first = cones.start()[cone];
    int end = cones.start()[cone + 1];
    int a = cones.column()[first];
    int b = cones.column()[first + 1];
    boolean flat = upper[a] <= 0 || upper[b] <= 0;
    boolean legsFixed = true;
    double legs = 0;
    for (int p = first + 2; p < end; p++) {
      int j = cones.column()[p];
      if (flat) {
        imply(j, 0, 0);
      }
      legsFixed &= isFixed(j);
      legs += lower[j] * lower[j];
    }
    if (flat || (legsFixed && legs == 0)) {
      imply(a, 0, Double.POSITIVE_INFINITY);
      imply(b, 0, Double.POSITIVE_INFINITY);
      coneDropped[cone] = true;
    } else if (legsFixed && isFixed(a) && isFixed(b)) {
      infeasible |= crossed(Math.sqrt(legs), Math.sqrt(lower[a] * lower[b]));
      coneDropped[cone] = true;
    }
  }

  /** A bound that follows from a dropped cone. Such a cone may have no finite dual. */
  private void imply(int column, double from, double to) {
    infeasible |= crossed(from, upper[column]) || crossed(lower[column], to);
    tighten(lower, upper, column, from, to);
    tighten(ownLower, ownUpper, column, from, to);
  }

  /** Whether the limits were found to contradict each other. */
  public boolean infeasible() {
    return infeasible;
  }

  public boolean isFixed(int column) {
    return lower[column] == upper[column];
  }

  /** Whether an entry of the rows still counts. */
  public boolean isFree(int entry) {
    return rows.value()[entry] != 0 && !isFixed(rows.column()[entry]);
  }

  /** What the fixed columns add to a row. */
  public double fixedPart(int row) {
    double sum = 0;
    for (int p = rows.start()[row]; p < rows.start()[row + 1]; p++) {
      if (isFixed(rows.column()[p])) {
        sum += rows.value()[p] * lower[rows.column()[p]];
      }
    }
    return sum;
  }

  public double lower(int column) {
    return lower[column];
  }

  public double upper(int column) {
    return upper[column];
  }

  /** A column's bound as given, or as a dropped cone implies it: one that owes nothing to a row. */
  public double ownLower(int column) {
    return ownLower[column];
  }

  public double ownUpper(int column) {
    return ownUpper[column];
  }

  public double rowLower(int row) {
    return rowLower[row];
  }

  public double rowUpper(int row) {
    return rowUpper[row];
  }

  public boolean keepsRow(int row) {
    return !rowDropped[row];
  }

  public boolean keepsCone(int cone) {
    return !coneDropped[cone];
  }

  public Postsolve postsolve() {
    return postsolve;
  }
}
