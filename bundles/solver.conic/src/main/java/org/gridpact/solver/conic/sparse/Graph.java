package org.gridpact.solver.conic.sparse;

import java.util.Arrays;

/** The off-diagonal pattern of a symmetric matrix, with every edge listed at both ends. */
public final class Graph {
  final int size;
  final int[] start;
  final int[] neighbour;

  Graph(int[] start, int[] neighbour) {
    this.size = start.length - 1;
    this.start = start;
    this.neighbour = neighbour;
  }

  /** The graph of the given edges. Loops and repeats are dropped. */
  public static Graph of(int size, int[] from, int[] to) {
    int[] start = new int[size + 1];
    for (int e = 0; e < from.length; e++) {
      start[from[e] + 1]++;
      start[to[e] + 1]++;
    }
    for (int i = 0; i < size; i++) {
      start[i + 1] += start[i];
    }
    int[] end = Arrays.copyOf(start, size);
    int[] neighbour = new int[start[size]];
    for (int e = 0; e < from.length; e++) {
      neighbour[end[from[e]]++] = to[e];
      neighbour[end[to[e]]++] = from[e];
    }
    int[] seenBy = new int[size];
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int begin = start[i];
      start[i] = kept;
      seenBy[i] = i + 1;
      for (int p = begin; p < end[i]; p++) {
        if (seenBy[neighbour[p]] != i + 1) {
          seenBy[neighbour[p]] = i + 1;
          neighbour[kept++] = neighbour[p];
        }
      }
    }
    start[size] = kept;
    return new Graph(start, Arrays.copyOf(neighbour, kept));
  }

  boolean sameAs(Graph other) {
    return Arrays.equals(start, other.start) && Arrays.equals(neighbour, other.neighbour);
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }
}
