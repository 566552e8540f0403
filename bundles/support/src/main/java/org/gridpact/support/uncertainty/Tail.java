package org.gridpact.support.uncertainty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The conditional value at risk of costs: the mean of their worst share. */
public final class Tail {
  private Tail() {}

  /** Each scenario's weight in that mean. The weights add up to 1. */
  public static double[] weights(double[] costs, double[] probabilities, double confidence) {
    double[] weights = new double[costs.length];
    double left = 1;
    List<Integer> dearestFirst =
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -costs[k]))
            .toList();
    for (int k : dearestFirst) {
      weights[k] = Math.min(left, probabilities[k] / (1 - confidence));
      left -= weights[k];
    }
    return weights;
  }

  /** Of equally likely costs. */
  public static double mean(double[] costs, double confidence) {
    double[] probabilities = new double[costs.length];
    Arrays.fill(probabilities, 1.0 / costs.length);
    double[] weights = weights(costs, probabilities, confidence);
    return IntStream.range(0, costs.length).mapToDouble(k -> weights[k] * costs[k]).sum();
  }
}
