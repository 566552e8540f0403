package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;
import org.gridpact.support.uncertainty.Block;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.support.uncertainty.Terms;

/**
 * Writes the worst case over a set into a program, by linear programming duality. The set is first
 * cut down to what the outputs at hand can tell apart, which keeps the dual small: a box with a
 * band costs one row per output, however many assets are behind it.
 */
final class Counterpart {
  /** A factor in an output (slots from 0) or in a row of the set (the slots after those). */
  private record Entry(int slot, double factor) {}

  /** The set's rows, and its columns with their ranges. Parallel columns have been added up. */
  private record Projection(List<Block.Row> rows, Map<List<Entry>, double[]> columns) {}

  private final Region region;
  private final ProgramBuilder program;
  private final Map<List<Integer>, Projection> projections = new HashMap<>();

  Counterpart(Region region, ProgramBuilder program) {
    this.region = region;
    this.program = program;
  }

  /**
   * An expression that is never below {@code Σ weights × outputs} anywhere in the set, and that the
   * program can bring down to the greatest value of that sum.
   */
  Expression worst(List<Integer> outputs, List<Expression> weights) {
    Projection projection = projections.computeIfAbsent(outputs, this::project);
    List<Expression> parts = new ArrayList<>();
    List<Expression> slots = new ArrayList<>();
    for (int k = 0; k < outputs.size(); k++) {
      slots.add(compact(weights.get(k)));
      parts.add(slots.get(k).times(region.constant(outputs.get(k))));
    }
    for (Block.Row row : projection.rows()) {
      Expression price = Expression.ZERO;
      for (int side : new int[] {1, -1}) {
        double limit = side > 0 ? row.upper() : row.lower();
        if (Double.isFinite(limit)) {
          Expression dual = program.variable(0, Double.POSITIVE_INFINITY).times(side);
          price = price.plus(dual);
          parts.add(dual.times(limit));
        }
      }
      slots.add(price.negated());
    }
    projection
        .columns()
        .forEach(
            (entries, range) -> {
              List<Expression> gain =
                  entries.stream().map(e -> slots.get(e.slot()).times(e.factor())).toList();
              parts.add(most(Expression.sum(gain), range[0], range[1]));
            });
    return Expression.sum(parts);
  }

  /** The most that {@code gain × z} can be for z in a range. */
  private Expression most(Expression gain, double lower, double upper) {
    if (Double.isInfinite(upper - lower)) {
      program.require(
          gain.between(
              Double.isFinite(lower) ? Double.NEGATIVE_INFINITY : 0,
              Double.isFinite(upper) ? Double.POSITIVE_INFINITY : 0));
      return gain.times(Double.isFinite(lower) ? lower : Double.isFinite(upper) ? upper : 0);
    }
    return gain.times(lower).plus(positivePart(gain.times(upper - lower), program));
  }

  /** An expression that is at least zero and at least the given one. */
  static Expression positivePart(Expression value, ProgramBuilder program) {
    if (value.isConstant()) {
      return Expression.of(Math.max(0, value.constant()));
    }
    Expression part = program.variable(0, Double.POSITIVE_INFINITY);
    program.require(part.atLeast(value));
    return part;
  }

  /** The same function without the terms that cancel. */
  static Expression compact(Expression expression) {
    Terms terms = Terms.of(expression);
    List<Expression> parts = new ArrayList<>();
    for (int k = 0; k < terms.size(); k++) {
      parts.add(Expression.column(terms.index()[k]).times(terms.value()[k]));
    }
    return Expression.sum(parts).plus(expression.constant());
  }

  private Projection project(List<Integer> outputs) {
    BitSet seen = new BitSet();
    BitSet shared = new BitSet();
    for (int output : outputs) {
      BitSet again = region.blocksOf(output);
      again.and(seen);
      shared.or(again);
      seen.or(region.blocksOf(output));
    }
    Projection projection = new Projection(new ArrayList<>(), new LinkedHashMap<>());
    Map<Integer, List<Entry>> entries = new TreeMap<>();
    BitSet needed = new BitSet();
    for (int k = 0; k < outputs.size(); k++) {
      int output = outputs.get(k);
      if (region.blocksOf(output).intersects(shared)) {
        needed.or(region.blocksOf(output));
        spread(region.terms(output), k, entries);
      } else {
        double constant = region.constant(output);
        projection
            .columns()
            .put(
                List.of(new Entry(k, 1)),
                new double[] {region.low(output) - constant, region.high(output) - constant});
      }
    }
    needed.stream().forEach(block -> projection.rows().addAll(region.block(block).rows()));
    for (int i = 0; i < projection.rows().size(); i++) {
      spread(projection.rows().get(i).terms(), outputs.size() + i, entries);
    }
    entries.forEach(
        (column, own) -> {
          double scale = own.get(0).factor();
          List<Entry> key = own.stream().map(e -> new Entry(e.slot(), e.factor() / scale)).toList();
          double[] range = projection.columns().computeIfAbsent(key, absent -> new double[2]);
          range[0] += scale * (scale > 0 ? region.lower(column) : region.upper(column));
          range[1] += scale * (scale > 0 ? region.upper(column) : region.lower(column));
        });
    return projection;
  }

  private static void spread(Terms terms, int slot, Map<Integer, List<Entry>> entries) {
    for (int k = 0; k < terms.size(); k++) {
      entries
          .computeIfAbsent(terms.index()[k], column -> new ArrayList<>())
          .add(new Entry(slot, terms.value()[k]));
    }
  }
}
