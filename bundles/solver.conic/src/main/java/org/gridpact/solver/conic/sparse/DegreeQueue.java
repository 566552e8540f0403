package org.gridpact.solver.conic.sparse;

import java.util.Arrays;

/** Nodes in buckets by a small whole-number score; the latest of the lowest comes out first. */
final class DegreeQueue {
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] bucket;
  private int lowest;

  DegreeQueue(int nodes, int highestScore) {
    head = new int[highestScore + 1];
    next = new int[nodes];
    previous = new int[nodes];
    bucket = new int[nodes];
    Arrays.fill(head, -1);
    Arrays.fill(bucket, -1);
  }

  void add(int node, int score) {
    int at = Math.min(score, head.length - 1);
    bucket[node] = at;
    previous[node] = -1;
    next[node] = head[at];
    if (head[at] >= 0) {
      previous[head[at]] = node;
    }
    head[at] = node;
    lowest = Math.min(lowest, at);
  }

  /** Does nothing if the node is not queued. */
  void remove(int node) {
    if (bucket[node] < 0) {
      return;
    }
    if (previous[node] >= 0) {
      next[previous[node]] = next[node];
    } else {
      head[bucket[node]] = next[node];
    }
    if (next[node] >= 0) {
      previous[next[node]] = previous[node];
    }
    bucket[node] = -1;
  }

  /** Takes out a node of the lowest score; −1 if none is left. */
  int poll() {
    while (lowest < head.length && head[lowest] < 0) {
      lowest++;
    }
    if (lowest == head.length) {
      return -1;
    }
    int node = head[lowest];
    remove(node);
    return node;
  }
}
