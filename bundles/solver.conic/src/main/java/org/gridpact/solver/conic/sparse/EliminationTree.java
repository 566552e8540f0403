package org.gridpact.solver.conic.sparse;

import java.util.Arrays;

/**
 * An elimination order with the tree and the column counts of its factor. Thin columns, which are
 * short and have only thin ones beneath them, come first. Both groups are in postorder.
 */
final class EliminationTree {
  private static final int THIN = 12;

  /** The node at each position. */
  final int[] order;

  /** The position of each node. */
  final int[] position;

  /** By position; −1 at a root. */
  final int[] parent;

  /** By position, the entries below the diagonal. */
  final int[] below;

  final int thin;

  EliminationTree(Graph graph, int[] proposed) {
    int size = graph.size;
    int[] at = inverse(proposed);
    int[] up = parents(graph, proposed, at);
    int[] counts = counts(graph, proposed, at, up);
    int[] moved = postorder(up, counts);
    thin = putThinFirst(up, counts, moved);
    order = new int[size];
    parent = new int[size];
    below = new int[size];
    for (int k = 0; k < size; k++) {
      order[moved[k]] = proposed[k];
      parent[moved[k]] = up[k] < 0 ? -1 : moved[up[k]];
      below[moved[k]] = counts[k];
    }
    position = inverse(order);
  }

  /** The multiplications of one factorisation. */
  double work() {
    double sum = 0;
    for (int count : below) {
      sum += 0.5 * count * (count + 3.0);
    }
    return sum;
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int k = 0; k < permutation.length; k++) {
      inverse[permutation[k]] = k;
    }
    return inverse;
  }

  private static int[] parents(Graph graph, int[] order, int[] position) {
    int[] parent = new int[graph.size];
    int[] shortcut = new int[graph.size];
    for (int k = 0; k < graph.size; k++) {
      parent[k] = -1;
      shortcut[k] = -1;
      for (int p = graph.start[order[k]]; p < graph.start[order[k] + 1]; p++) {
        int i = position[graph.neighbour[p]];
        while (i >= 0 && i < k) {
          int next = shortcut[i];
          shortcut[i] = k;
          if (next < 0) {
            parent[i] = k;
          }
          i = next;
        }
      }
    }
    return parent;
  }

  private static int[] counts(Graph graph, int[] order, int[] position, int[] parent) {
    int[] counts = new int[graph.size];
    int[] seenBy = new int[graph.size];
    for (int k = 0; k < graph.size; k++) {
      for (int p = graph.start[order[k]]; p < graph.start[order[k] + 1]; p++) {
        for (int i = position[graph.neighbour[p]]; i < k && seenBy[i] != k; i = parent[i]) {
          seenBy[i] = k;
          counts[i]++;
        }
      }
    }
    return counts;
  }

  /** New positions, with each node's fullest child just before it so that the two can merge. */
  private static int[] postorder(int[] parent, int[] counts) {
    int size = parent.length;
    int[] descendants = new int[size];
    int[] fullest = new int[size];
    Arrays.fill(fullest, -1);
    for (int k = 0; k < size; k++) {
      int up = parent[k];
      if (up >= 0) {
        descendants[up] += descendants[k] + 1;
        if (fullest[up] < 0 || counts[k] >= counts[fullest[up]]) {
          fullest[up] = k;
        }
      }
    }
    int[] moved = new int[size];
    int[] free = new int[size];
    int freeForRoots = size - 1;
    for (int k = size - 1; k >= 0; k--) {
      int up = parent[k];
      if (up < 0) {
        moved[k] = freeForRoots;
        freeForRoots -= descendants[k] + 1;
      } else if (fullest[up] == k) {
        moved[k] = moved[up] - 1;
      } else {
        moved[k] = free[up];
        free[up] -= descendants[k] + 1;
      }
      free[k] = moved[k] - 1 - (fullest[k] < 0 ? 0 : descendants[fullest[k]] + 1);
    }
    return moved;
  }

  private static int putThinFirst(int[] parent, int[] counts, int[] moved) {
    boolean[] thick = new boolean[parent.length];
    int thin = 0;
    for (int k = 0; k < parent.length; k++) {
      thick[k] |= counts[k] > THIN;
      if (!thick[k]) {
        thin++;
      } else if (parent[k] >= 0) {
        thick[parent[k]] = true;
      }
    }
    int nextThin = 0;
    int nextThick = thin;
    for (int k : inverse(moved)) {
      moved[k] = thick[k] ? nextThick++ : nextThin++;
    }
    return thin;
  }
}
