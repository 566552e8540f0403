package org.gridpact.hedges;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gridpact.api.Control;

/**
 * Simultaneous backward reduction: drops, one by one, the scenario whose loss adds least to the
 * Kantorovich distance, and gives each dropped probability to the nearest scenario kept.
 */
final class Reduction {
  private final Scenarios all;
  private final Control control;
  private final BitSet kept = new BitSet();

  /** For each scenario, the two nearest that are kept, and how far they are. */
  private final int[][] nearest;

  private final double[][] distances;

  Reduction(Scenarios all, Control control) {
    this.all = all;
    this.control = control;
    nearest = new int[all.count()][2];
    distances = new double[all.count()][2];
  }

  Scenarios keep(int count) {
    int n = all.count();
    kept.set(0, n);
    IntStream.range(0, n).forEach(this::findNearest);
    for (int left = n; left > count; left--) {
      double[] loss = new double[n];
      for (int k = 0; k < n; k++) {
        loss[nearest[k][0]] += all.probabilities()[k] * (distances[k][1] - distances[k][0]);
      }
      int dropped = kept.stream().reduce((a, b) -> loss[b] < loss[a] ? b : a).orElseThrow();
      kept.clear(dropped);
      for (int k = 0; k < n; k++) {
        if (nearest[k][0] == dropped || nearest[k][1] == dropped) {
          findNearest(k);
        }
      }
    }
    double[] gathered = new double[n];
    for (int k = 0; k < n; k++) {
      gathered[kept.get(k) ? k : nearest[k][0]] += all.probabilities()[k];
    }
    return new Scenarios(
        Arrays.stream(all.netErrorsKw())
            .map(site -> kept.stream().mapToObj(k -> site[k]).toArray(double[][]::new))
            .toArray(double[][][]::new),
        kept.stream().mapToDouble(k -> gathered[k]).toArray());
  }

  private void findNearest(int k) {
    control.throwIfCancelled();
    Arrays.fill(distances[k], Double.POSITIVE_INFINITY);
    for (int other = kept.nextSetBit(0); other >= 0; other = kept.nextSetBit(other + 1)) {
      double distance = distance(k, other);
      if (distance < distances[k][0]) {
        nearest[k][1] = nearest[k][0];
        distances[k][1] = distances[k][0];
        nearest[k][0] = other;
        distances[k][0] = distance;
      } else if (distance < distances[k][1]) {
        nearest[k][1] = other;
        distances[k][1] = distance;
      }
    }
  }

  private double distance(int first, int second) {
    double squares = 0;
    for (double[][] site : all.netErrorsKw()) {
      for (int t = 0; t < site[first].length; t++) {
        double difference = site[first][t] - site[second][t];
        squares += difference * difference;
      }
    }
    return Math.sqrt(squares);
  }
}
