package org.gridpact.support.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.NoPlanException;
import org.jspecify.annotations.Nullable;

/**
 * Maximises over a block by pricing its longest row. What is left falls apart into smaller blocks,
 * which are treated alike, down to plain bounds. The price is found exactly, by intersecting
 * tangents of the piecewise linear dual function. A band or a budget takes one level, and budgets
 * on pairs of deviations three or four.
 */
final class RowPeeler implements Maximiser {
  /** Each level multiplies the work by about ten; beyond this a solver is faster. */
  private static final int MOST_LEVELS = 4;

  private static final int MOST_STEPS = 500;
  private static final double ROUNDING = 1e-12;

  private final int[] columns;
  private final Block.Row row;
  private final Maximiser rest;
  private final double[] factors;
  private final double[] wanted;
  private final double[] outside;
  private final double[] inside;

  private RowPeeler(int[] columns, Block.Row row, Maximiser rest) {
    this.columns = columns;
    this.row = row;
    this.rest = rest;
    factors = new double[columns.length];
    for (int k = 0; k < row.terms().size(); k++) {
      factors[Arrays.binarySearch(columns, row.terms().index()[k])] = row.terms().value()[k];
    }
    wanted = new double[columns.length];
    outside = new double[columns.length];
    inside = new double[columns.length];
  }

  /** Null if the rows are too entangled. The bounds must be finite. */
  static @Nullable Maximiser of(Block block, double[] lower, double[] upper) {
    return peel(block, lower, upper, MOST_LEVELS);
  }

  private static @Nullable Maximiser peel(Block block, double[] lower, double[] upper, int levels) {
    if (block.rows().isEmpty()) {
      return withinBounds(block.columns(), lower, upper, List.of());
    }
    if (levels == 0) {
      return null;
    }
    List<Block.Row> others = new ArrayList<>(block.rows());
    Block.Row longest = Collections.max(others, Comparator.comparingInt(r -> r.terms().size()));
    others.remove(longest);
    if (others.isEmpty()) {
      return new RowPeeler(
          block.columns(), longest, withinBounds(block.columns(), lower, upper, List.of()));
    }
    IntStream.Builder loose = IntStream.builder();
    List<Maximiser> parts = new ArrayList<>();
    for (Block part : Block.split(block.columns(), others)) {
      if (part.rows().isEmpty()) {
        loose.add(part.columns()[0]);
        continue;
      }
      Maximiser inner = peel(part, lower, upper, levels - 1);
      if (inner == null) {
        return null;
      }
      parts.add(inner);
    }
    return new RowPeeler(
        block.columns(), longest, withinBounds(loose.build().toArray(), lower, upper, parts));
  }

  private static Maximiser withinBounds(
      int[] loose, double[] lower, double[] upper, List<Maximiser> parts) {
    return (direction, point) -> {
      for (int j : loose) {
        // A column that does not matter stays near zero, where it uses up no budget.
        double idle = lower[j] > 0 ? lower[j] : upper[j] < 0 ? upper[j] : 0;
        point[j] = direction[j] > 0 ? upper[j] : direction[j] < 0 ? lower[j] : idle;
      }
      for (Maximiser part : parts) {
        part.maximise(direction, point);
      }
    };
  }

  @Override
  public void maximise(double[] direction, double[] point) {
    rest.maximise(direction, point);
    double activity = row.terms().dot(point);
    if (activity >= row.lower() && activity <= row.upper()) {
      return;
    }
    double side = activity > row.upper() ? 1 : -1;
    double limit = side > 0 ? row.upper() : row.lower();
    gather(direction, wanted);
    gather(point, outside);
    price(0, side, direction, point);
    gather(point, inside);
    double over = side * (activity - limit);
    double under = side * (row.terms().dot(point) - limit);
    if (under > 1e-9 * (1 + Math.abs(limit))) {
      throw new NoPlanException(NoPlanException.Reason.FAILED, "The uncertainty set is empty.");
    }
    for (int step = 0; over > under; step++) {
      double price = (dot(wanted, outside) - dot(wanted, inside)) / (over - under);
      price(1, side * price, direction, point);
      if (!improves(direction, point)) {
        break;
      }
      if (step == MOST_STEPS) {
        throw new NoPlanException(
            NoPlanException.Reason.FAILED, "An extreme of the uncertainty set was not found.");
      }
      double excess = side * (row.terms().dot(point) - limit);
      if (excess > 0) {
        gather(point, outside);
        over = excess;
      } else {
        gather(point, inside);
        under = excess;
      }
    }
    double share = over > under ? Math.max(0, -under / (over - under)) : 1;
    for (int k = 0; k < columns.length; k++) {
      point[columns[k]] = inside[k] + share * (outside[k] - inside[k]);
      direction[columns[k]] = wanted[k];
    }
  }

  private void price(double weight, double price, double[] direction, double[] point) {
    for (int k = 0; k < columns.length; k++) {
      direction[columns[k]] = weight * wanted[k] - price * factors[k];
    }
    rest.maximise(direction, point);
  }

  /** Whether the point beats the two tangent points, which tie at this price. */
  private boolean improves(double[] direction, double[] point) {
    double gain = 0;
    double scale = 0;
    for (int k = 0; k < columns.length; k++) {
      int j = columns[k];
      gain += direction[j] * (point[j] - outside[k]);
      scale +=
          (Math.abs(wanted[k]) + Math.abs(direction[j]))
              * (Math.abs(point[j]) + Math.abs(outside[k]) + Math.abs(inside[k]));
    }
    return gain > ROUNDING * scale;
  }

  private void gather(double[] dense, double[] local) {
    for (int k = 0; k < columns.length; k++) {
      local[k] = dense[columns[k]];
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }
}
