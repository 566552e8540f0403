package org.gridpact.solver.conic.sparse;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Where the entries of a factor lie. Neighbouring columns with the same rows form a panel, which is
 * stored densely, column after column, with its own columns as its first rows. Each thin column is
 * a panel of its own.
 */
public final class Structure {
  static final int WIDEST = 96;

  private final Graph graph;
  final int size;
  final int thin;
  final int[] position;
  final int panels;

  /** Per panel, its first column. */
  final int[] first;

  final int[] panelOf;
  final int[] rowStart;
  final int[] rows;
  final int[] valueStart;

  /** Per panel, the thick panels that update it, and the index of their first row within it. */
  final int[] updateStart;

  final int[] updateSource;
  final int[] updateRow;

  /** The slots that the thin columns update, in the order in which they do so. */
  final int[] thinTargets;

  private final double work;

  /**
   * Orders the graph and lays out its factor.
   *
   * @param weak the nodes whose diagonal is all but zero, and which make poor first pivots
   * @param checkpoint may throw to stop the work
   */
  public Structure(Graph graph, IntPredicate weak, Runnable checkpoint) {
    this.graph = graph;
    size = graph.size;
    EliminationTree tree = new EliminationTree(graph, MinimumDegree.order(graph, weak, checkpoint));
    checkpoint.run();
    work = tree.work();
    thin = tree.thin;
    position = tree.position;
    first = partition(tree);
    panels = first.length - 1;
    panelOf = new int[size];
    rowStart = new int[panels + 1];
    valueStart = new int[panels + 1];
    for (int s = 0; s < panels; s++) {
      Arrays.fill(panelOf, first[s], first[s + 1], s);
      int height = width(s) + tree.below[first[s + 1] - 1];
      rowStart[s + 1] = rowStart[s] + height;
      valueStart[s + 1] = Math.addExact(valueStart[s], height * width(s));
    }
    rows = new int[rowStart[panels]];
    updateStart = new int[panels + 1];
    IntList sources = new IntList();
    IntList sourceRows = new IntList();
    listRows(tree, sources, sourceRows);
    updateSource = sources.toArray();
    updateRow = sourceRows.toArray();
    for (int s = thin; s < panels; s++) {
      // Oldest source first, since another thread may still be at the latest. Both sort alike.
      Arrays.sort(updateSource, updateStart[s], updateStart[s + 1]);
      Arrays.sort(updateRow, updateStart[s], updateStart[s + 1]);
    }
    checkpoint.run();
    thinTargets = listThinTargets(tree);
  }

  private static int[] partition(EliminationTree tree) {
    IntList first = new IntList();
    int width = 0;
    long zeros = 0;
    for (int k = 0; k < tree.order.length; k++) {
      boolean joins = k > tree.thin && tree.parent[k - 1] == k && width < WIDEST;
      if (joins) {
        // A few stored zeros cost less than the bookkeeping of another panel.
        zeros += (long) width * (tree.below[k] + 1 - tree.below[k - 1]);
        joins = zeros <= 4 + (width + 1L) * (tree.below[k] + width / 2) / 8;
      }
      if (!joins) {
        first.add(k);
        width = 0;
        zeros = 0;
      }
      width++;
    }
    first.add(tree.order.length);
    return first.toArray();
  }

  private void listRows(EliminationTree tree, IntList sources, IntList sourceRows) {
    int[] end = Arrays.copyOf(rowStart, panels);
    for (int target = 0; target < panels; target++) {
      for (int k = first[target]; k < first[target + 1]; k++) {
        rows[end[target]++] = k;
        int node = tree.order[k];
        for (int p = graph.start[node]; p < graph.start[node + 1]; p++) {
          int s = panelOf[position[graph.neighbour[p]]];
          while (s < target && rows[end[s] - 1] != k) {
            if (s >= thin && rows[end[s] - 1] < first[target]) {
              sources.add(s);
              sourceRows.add(end[s]);
            }
            rows[end[s]++] = k;
            s = panelOf[tree.parent[first[s + 1] - 1]];
          }
        }
      }
      updateStart[target + 1] = sources.size();
    }
  }

  private int[] listThinTargets(EliminationTree tree) {
    int count = 0;
    for (int s = 0; s < thin; s++) {
      count += tree.below[s] * (tree.below[s] + 1) / 2;
    }
    int[] targets = new int[count];
    int at = 0;
    for (int s = 0; s < thin; s++) {
      for (int j = rowStart[s] + 1; j < rowStart[s + 1]; j++) {
        for (int i = j; i < rowStart[s + 1]; i++) {
          targets[at++] = slotAt(rows[i], rows[j]);
        }
      }
    }
    return targets;
  }

  int width(int panel) {
    return first[panel + 1] - first[panel];
  }

  int height(int panel) {
    return rowStart[panel + 1] - rowStart[panel];
  }

  /** The first panel that this one updates; −1 at a root. */
  int parent(int panel) {
    int next = rowStart[panel] + width(panel);
    return next < rowStart[panel + 1] ? panelOf[rows[next]] : -1;
  }

  /** Per thick panel, the first of its subtree's thick panels, which run from there to itself. */
  int[] subtreeStarts() {
    int[] starts = new int[panels];
    Arrays.setAll(starts, s -> s);
    for (int s = thin; s < panels; s++) {
      if (parent(s) >= 0) {
        starts[parent(s)] = Math.min(starts[parent(s)], starts[s]);
      }
    }
    return starts;
  }

  public boolean fits(Graph other) {
    return graph.sameAs(other);
  }

  /** Where a node stands in the vectors that {@link Substitution} takes. */
  public int position(int node) {
    return position[node];
  }

  /** The index in {@link Ldl#entries} of the entry for an edge, or for a node with itself. */
  public int slot(int node, int other) {
    return slotAt(
        Math.max(position[node], position[other]), Math.min(position[node], position[other]));
  }

  private int slotAt(int row, int column) {
    int s = panelOf[column];
    int index =
        row < first[s + 1]
            ? row - first[s]
            : Arrays.binarySearch(rows, rowStart[s], rowStart[s + 1], row) - rowStart[s];
    return valueStart[s] + (column - first[s]) * height(s) + index;
  }

  /** The multiplications of one factorisation. */
  public double work() {
    return work;
  }

  /** The numbers that a factor stores. */
  public int entries() {
    return valueStart[panels];
  }
}
