package org.gridpact.settlement;

import java.util.Arrays;

/** Routes money over a connected graph as current flows through resistors. */
final class Transfers {
  /** Keeps a link that carries next to nothing usable, and the system well conditioned. */
  private static final double LEAST_SHARE = 1e-4;

  private Transfers() {}

  /**
   * What each edge's {@code to} pays its {@code from}, so that every node pays what it owes and
   * {@code Σ transfer² / volume} is least. The debts add up to zero.
   */
  static double[] route(int[] from, int[] to, double[] volume, double[] owed) {
    double largest = Arrays.stream(volume).max().orElse(0);
    double[] weight =
        Arrays.stream(volume)
            .map(v -> largest > 0 ? Math.max(v / largest, LEAST_SHARE) : 1)
            .toArray();
    double[] potential = potentials(from, to, weight, owed);
    double[] transfers = new double[from.length];
    Arrays.setAll(transfers, k -> weight[k] * (potential[to[k]] - potential[from[k]]));
    return transfers;
  }

  /** Conjugate gradients on the graph's Laplacian, with node 0 held at zero. */
  private static double[] potentials(int[] from, int[] to, double[] weight, double[] owed) {
    int nodes = owed.length;
    double[] degree = new double[nodes];
    for (int k = 0; k < from.length; k++) {
      degree[from[k]] += weight[k];
      degree[to[k]] += weight[k];
    }
    double[] potential = new double[nodes];
    double[] residual = owed.clone();
    double[] direction = new double[nodes];
    double[] image = new double[nodes];
    double previous = Double.POSITIVE_INFINITY;
    double goal = 0;
    for (int step = 0; step < 20 * nodes + 100; step++) {
      double size = 0;
      for (int i = 1; i < nodes; i++) {
        size += residual[i] * residual[i] / degree[i];
      }
      goal = step == 0 ? size * 1e-24 : goal;
      if (size <= goal) {
        break;
      }
      for (int i = 1; i < nodes; i++) {
        direction[i] = residual[i] / degree[i] + size / previous * direction[i];
      }
      previous = size;
      Arrays.fill(image, 0);
      double bend = 0;
      for (int k = 0; k < from.length; k++) {
        double drop = direction[to[k]] - direction[from[k]];
        image[to[k]] += weight[k] * drop;
        image[from[k]] -= weight[k] * drop;
        bend += weight[k] * drop * drop;
      }
      for (int i = 1; i < nodes; i++) {
        potential[i] += size / bend * direction[i];
        residual[i] -= size / bend * image[i];
      }
    }
    return potential;
  }
}
