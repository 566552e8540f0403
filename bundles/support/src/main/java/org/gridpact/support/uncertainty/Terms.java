package org.gridpact.support.uncertainty;

import java.util.Arrays;
import org.gridpact.api.program.Expression;

/** A sparse linear form in which each index occurs once, in rising order, and no value is zero. */
public record Terms(int[] index, double[] value) {
  /** The variable part of an expression, without the terms that cancel to within rounding. */
  public static Terms of(Expression expression) {
    long[] order = new long[expression.size()];
    for (int k = 0; k < order.length; k++) {
      order[k] = ((long) expression.variable(k) << Integer.SIZE) | k;
    }
    Arrays.sort(order);
    int[] index = new int[order.length];
    double[] value = new double[order.length];
    int size = 0;
    int at = 0;
    while (at < order.length) {
      int variable = expression.variable((int) order[at]);
      double sum = 0;
      double largest = 0;
      while (at < order.length && expression.variable((int) order[at]) == variable) {
        double factor = expression.factor((int) order[at++]);
        sum += factor;
        largest = Math.max(largest, Math.abs(factor));
      }
      if (Math.abs(sum) > 1e-14 * largest) {
        index[size] = variable;
        value[size++] = sum;
      }
    }
    return new Terms(Arrays.copyOf(index, size), Arrays.copyOf(value, size));
  }

  public int size() {
    return index.length;
  }

  public double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * dense[index[k]];
    }
    return sum;
  }

  /** Adds {@code factor} times this to a dense vector. */
  public void addTo(double[] dense, double factor) {
    for (int k = 0; k < index.length; k++) {
      dense[index[k]] += factor * value[k];
    }
  }
}
