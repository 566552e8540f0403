package org.gridpact.solver.conic.sparse;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Approximate minimum degree ordering, after Amestoy, Davis and Duff, with Rothberg and Eisenstat's
 * estimate of fill as the score.
 *
 * <p>An eliminated node becomes a clique that stands for the fill it causes. Each remaining node
 * lists its cliques first and its plain neighbours after them. Nodes with equal lists are merged
 * and go on as one, with a weight.
 */
final class MinimumDegree {
  private final int size;
  private final Runnable checkpoint;
  private int[] pool;
  private int poolEnd;
  private final int[] begin;
  private final int[] length;
  private final int[] cliqueCount;

  /** How many nodes a node stands for: 0 once it is gone, negated while in the pivot's clique. */
  private final int[] weight;

  /** A node's external degree, or a clique's weight. */
  private final int[] degree;

  /** Per clique, {@code stamp} plus its weight outside the pivot's clique; 0 once absorbed. */
  private final long[] outside;

  private long stamp = 2;
  private final int[] nextMerged;
  private final int[] lastMerged;
  private final int[] hash;
  private final int[] hashHead;
  private final int[] hashNext;
  private final DegreeQueue queue;
  private final int[] order;
  private int ordered;

  private MinimumDegree(Graph graph, IntPredicate weak, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    size = graph.size;
    poolEnd = graph.neighbour.length;
    pool = Arrays.copyOf(graph.neighbour, 2 * poolEnd + size);
    begin = Arrays.copyOf(graph.start, size);
    length = new int[size];
    cliqueCount = new int[size];
    weight = new int[size];
    degree = new int[size];
    outside = new long[size];
    nextMerged = new int[size];
    lastMerged = new int[size];
    hash = new int[size];
    hashHead = new int[2 * Integer.highestOneBit(Math.min(size, 4096) + 1)];
    hashNext = new int[size];
    order = new int[size];
    queue = new DegreeQueue(size, size);
    Arrays.fill(hashHead, -1);
    Arrays.fill(nextMerged, -1);
    Arrays.fill(outside, 1);
    int dense = (int) Math.max(40, 10 * Math.sqrt(size));
    int last = size;
    for (int i = size - 1; i >= 0; i--) {
      lastMerged[i] = i;
      length[i] = graph.degree(i);
      degree[i] = length[i];
      if (length[i] > dense) {
        // Updating a dense node at every step takes quadratic time, and it ends up last anyway.
        order[--last] = i;
      } else {
        weight[i] = 1;
        queue.add(i, weak.test(i) ? size : degree[i]);
      }
    }
  }

  /** The nodes in the order of their elimination. A weak node waits until a neighbour is gone. */
  static int[] order(Graph graph, IntPredicate weak, Runnable checkpoint) {
    return new MinimumDegree(graph, weak, checkpoint).run();
  }

  private int[] run() {
    int steps = 0;
    for (int pivot = queue.poll(); pivot >= 0; pivot = queue.poll()) {
      if (++steps % 1024 == 0) {
        checkpoint.run();
      }
      emit(pivot);
      formClique(pivot);
      int heaviest = measureOverlaps(pivot);
      for (int p = begin[pivot], end = p + length[pivot]; p < end; p++) {
        update(pool[p], pivot);
      }
      stamp += heaviest + 1;
      mergeTwins(pivot);
      requeue(pivot);
    }
    return order;
  }

  private void emit(int node) {
    for (int i = node; i >= 0; i = nextMerged[i]) {
      order[ordered++] = i;
    }
    weight[node] = 0;
  }

  /** Replaces the pivot's list by all that it reaches, and absorbs its cliques. */
  private void formClique(int pivot) {
    if (poolEnd + size > pool.length) {
      pool = Arrays.copyOf(pool, pool.length + pool.length / 2 + size);
    }
    int first = poolEnd;
    int plain = begin[pivot] + cliqueCount[pivot];
    degree[pivot] = 0;
    for (int p = begin[pivot]; p < plain; p++) {
      int clique = pool[p];
      if (outside[clique] != 0) {
        gather(begin[clique], begin[clique] + length[clique], pivot);
        outside[clique] = 0;
      }
    }
    gather(plain, begin[pivot] + length[pivot], pivot);
    begin[pivot] = first;
    length[pivot] = poolEnd - first;
  }

  private void gather(int from, int to, int pivot) {
    for (int p = from; p < to; p++) {
      int node = pool[p];
      if (weight[node] > 0) {
        degree[pivot] += weight[node];
        weight[node] = -weight[node];
        pool[poolEnd++] = node;
        queue.remove(node);
      }
    }
  }

  /** Fills {@code outside} for the cliques that overlap the pivot's; returns their top weight. */
  private int measureOverlaps(int pivot) {
    int heaviest = 0;
    for (int p = begin[pivot], end = p + length[pivot]; p < end; p++) {
      int node = pool[p];
      for (int q = begin[node], last = q + cliqueCount[node]; q < last; q++) {
        int clique = pool[q];
        if (outside[clique] >= stamp) {
          outside[clique] += weight[node];
        } else if (outside[clique] != 0) {
          outside[clique] = stamp + degree[clique] + weight[node];
          heaviest = Math.max(heaviest, degree[clique]);
        }
      }
    }
    return heaviest;
  }

  /** Prunes a node's list, adds the pivot's clique to it, and bounds its degree beyond that. */
  private void update(int node, int pivot) {
    int first = begin[node];
    int to = first;
    long beyond = 0;
    int sum = 0;
    int plain = first + cliqueCount[node];
    for (int p = first; p < plain; p++) {
      int clique = pool[p];
      if (outside[clique] > stamp) {
        beyond += outside[clique] - stamp;
        sum += clique;
        pool[to++] = clique;
      } else {
        outside[clique] = 0;
      }
    }
    int cliquesEnd = to;
    for (int p = plain, end = first + length[node]; p < end; p++) {
      int other = pool[p];
      if (weight[other] > 0) {
        beyond += weight[other];
        sum += other;
        pool[to++] = other;
      }
    }
    if (beyond == 0) {
      degree[pivot] += weight[node];
      emit(node);
      return;
    }
    // There is room: the list has lost the pivot itself, or a clique that held the pivot.
    pool[to] = pool[cliquesEnd];
    pool[cliquesEnd] = pivot;
    cliqueCount[node] = cliquesEnd - first + 1;
    length[node] = to - first + 1;
    degree[node] = (int) Math.min(degree[node], beyond);
    hash[node] = sum;
    int bucket = sum & (hashHead.length - 1);
    hashNext[node] = hashHead[bucket];
    hashHead[bucket] = node;
  }

  private void mergeTwins(int pivot) {
    for (int p = begin[pivot], end = p + length[pivot]; p < end; p++) {
      if (weight[pool[p]] == 0) {
        continue;
      }
      int bucket = hash[pool[p]] & (hashHead.length - 1);
      for (int node = hashHead[bucket]; node >= 0; node = hashNext[node]) {
        for (int other = hashNext[node]; other >= 0 && weight[node] != 0; other = hashNext[other]) {
          if (weight[other] != 0 && hash[other] == hash[node] && sameLists(node, other)) {
            weight[node] += weight[other];
            weight[other] = 0;
            nextMerged[lastMerged[node]] = other;
            lastMerged[node] = lastMerged[other];
          }
        }
      }
      hashHead[bucket] = -1;
    }
  }

  private boolean sameLists(int node, int other) {
    if (length[node] != length[other] || cliqueCount[node] != cliqueCount[other]) {
      return false;
    }
    long mark = stamp++;
    for (int p = begin[node], end = p + length[node]; p < end; p++) {
      outside[pool[p]] = mark;
    }
    for (int p = begin[other], end = p + length[other]; p < end; p++) {
      if (outside[pool[p]] != mark) {
        return false;
      }
    }
    return true;
  }

  /** The degree of a fresh node whose elimination would cause as much fill. */
  private int score(int node, int pivot) {
    double reach = degree[node];
    double joined = degree[pivot] - weight[node];
    return (int) (0.5 + Math.sqrt((reach * reach - joined * joined) / Math.sqrt(weight[node])));
  }

  private void requeue(int pivot) {
    int to = begin[pivot];
    for (int p = to, end = p + length[pivot]; p < end; p++) {
      int node = pool[p];
      if (weight[node] != 0) {
        weight[node] = -weight[node];
        degree[node] = Math.min(degree[node] + degree[pivot], size - ordered) - weight[node];
        queue.add(node, score(node, pivot));
        pool[to++] = node;
      }
    }
    length[pivot] = to - begin[pivot];
    poolEnd = to;
  }
}
