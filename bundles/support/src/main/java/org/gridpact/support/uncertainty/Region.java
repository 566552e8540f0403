package org.gridpact.support.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.jspecify.annotations.Nullable;

/**
 * An uncertainty set as seen through some affine outputs: a site's net errors, or each of its
 * errors. It answers what a weighted sum of them can be at most. Not thread-safe.
 */
public final class Region {
  private final double[] lower;
  private final double[] upper;
  private final Terms[] outputs;
  private final double[] constants;
  private final List<Block> blocks;
  private final int[] blockOf;
  private final Supplier<SolverSession> solver;
  private final @Nullable Maximiser[] maximisers;
  private final double[] direction;
  private final double[] point;
  private final double[] low;
  private final double[] high;

  private Region(Polyhedron set, List<Expression> seen, Supplier<SolverSession> solver) {
    this.solver = solver;
    lower = set.lower().clone();
    upper = set.upper().clone();
    outputs = seen.stream().map(Terms::of).toArray(Terms[]::new);
    constants = seen.stream().mapToDouble(Expression::constant).toArray();
    blocks = Block.split(IntStream.range(0, lower.length).toArray(), bindingRows(set));
    blockOf = new int[lower.length];
    for (int b = 0; b < blocks.size(); b++) {
      for (int j : blocks.get(b).columns()) {
        blockOf[j] = b;
      }
    }
    maximisers = new Maximiser[blocks.size()];
    direction = new double[lower.length];
    point = new double[lower.length];
    low = new double[outputs.length];
    high = new double[outputs.length];
    Arrays.fill(low, Double.NaN);
    Arrays.fill(high, Double.NaN);
  }

  /** Output t is the net error in period t. */
  public static Region ofNetErrors(
      List<ErrorSource> errors, Polyhedron set, Supplier<SolverSession> solver) {
    List<Expression> net = new ArrayList<>();
    for (int t = 0; t < set.errorsKw()[0].length; t++) {
      List<Expression> parts = new ArrayList<>();
      for (int i = 0; i < errors.size(); i++) {
        parts.add(set.errorsKw()[i][t].times(errors.get(i).kind().sign()));
      }
      net.add(Expression.sum(parts));
    }
    return new Region(set, net, solver);
  }

  /** Output {@code source × periods + t} is that source's error in period t. */
  public static Region ofErrors(Polyhedron set, Supplier<SolverSession> solver) {
    return new Region(set, Arrays.stream(set.errorsKw()).flatMap(Arrays::stream).toList(), solver);
  }

  /** Each output anywhere between its two ends. */
  public static Region ofBox(double[] low, double[] high) {
    Expression[][] outputs = {new Expression[low.length]};
    Arrays.setAll(outputs[0], Expression::column);
    return ofErrors(
        new Polyhedron(low, high, List.of(), outputs, new double[][] {low}, new double[][] {high}),
        () -> {
          throw new IllegalArgumentException("A box must have finite ends.");
        });
  }

  /** Turns rows of one column into bounds, and drops the sides that the bounds already keep. */
  private List<Block.Row> bindingRows(Polyhedron set) {
    List<Block.Row> rows = new ArrayList<>();
    for (Constraint rule : set.constraints()) {
      Terms terms = Terms.of(rule.expression());
      double least = rule.lower() - rule.expression().constant();
      double most = rule.upper() - rule.expression().constant();
      if (terms.size() == 1) {
        int j = terms.index()[0];
        double factor = terms.value()[0];
        lower[j] = Math.max(lower[j], (factor > 0 ? least : most) / factor);
        upper[j] = Math.min(upper[j], (factor > 0 ? most : least) / factor);
      } else if (terms.size() > 1) {
        double leastReached = 0;
        double mostReached = 0;
        for (int k = 0; k < terms.size(); k++) {
          double atLower = terms.value()[k] * lower[terms.index()[k]];
          double atUpper = terms.value()[k] * upper[terms.index()[k]];
          leastReached += Math.min(atLower, atUpper);
          mostReached += Math.max(atLower, atUpper);
        }
        if (least > leastReached || most < mostReached) {
          rows.add(
              new Block.Row(
                  terms,
                  least > leastReached ? least : Double.NEGATIVE_INFINITY,
                  most < mostReached ? most : Double.POSITIVE_INFINITY));
        }
      }
    }
    return rows;
  }

  /** The number of outputs. */
  public int size() {
    return outputs.length;
  }

  public double low(int output) {
    if (Double.isNaN(low[output])) {
      low[output] = extreme(new int[] {output}, new double[] {-1})[0];
    }
    return low[output];
  }

  public double high(int output) {
    if (Double.isNaN(high[output])) {
      high[output] = extreme(new int[] {output}, new double[] {1})[0];
    }
    return high[output];
  }

  /** The most that the weighted sum of all outputs can be. */
  public double max(double[] weights) {
    int[] which = IntStream.range(0, weights.length).filter(k -> weights[k] != 0).toArray();
    double[] used = new double[which.length];
    Arrays.setAll(used, k -> weights[which[k]]);
    return new Terms(IntStream.range(0, which.length).toArray(), used).dot(extreme(which, used));
  }

  /** The values of some outputs at a point of the set where their weighted sum is greatest. */
  public double[] extreme(int[] which, double[] weights) {
    for (int k = 0; k < which.length; k++) {
      outputs[which[k]].addTo(direction, weights[k]);
    }
    BitSet touched = blocksOf(which);
    for (int b = touched.nextSetBit(0); b >= 0; b = touched.nextSetBit(b + 1)) {
      Maximiser maximiser = maximisers[b];
      if (maximiser == null) {
        maximiser = Maximiser.of(blocks.get(b), lower, upper, solver);
        maximisers[b] = maximiser;
      }
      maximiser.maximise(direction, point);
      for (int j : blocks.get(b).columns()) {
        direction[j] = 0;
      }
    }
    double[] values = new double[which.length];
    Arrays.setAll(values, k -> constants[which[k]] + outputs[which[k]].dot(point));
    return values;
  }

  /** The numbers of the blocks on which any of these outputs depends. */
  public BitSet blocksOf(int... which) {
    BitSet touched = new BitSet();
    for (int output : which) {
      for (int j : outputs[output].index()) {
        touched.set(blockOf[j]);
      }
    }
    return touched;
  }

  /** Whether the outputs share no block, so that each takes its values whatever the others do. */
  public boolean independent(int[] which) {
    BitSet seen = new BitSet();
    for (int output : which) {
      BitSet own = blocksOf(output);
      if (own.intersects(seen)) {
        return false;
      }
      seen.or(own);
    }
    return true;
  }

  public Block block(int number) {
    return blocks.get(number);
  }

  /** The part of an output that varies with the set's columns. */
  public Terms terms(int output) {
    return outputs[output];
  }

  public double constant(int output) {
    return constants[output];
  }

  public double lower(int column) {
    return lower[column];
  }

  public double upper(int column) {
    return upper[column];
  }
}
