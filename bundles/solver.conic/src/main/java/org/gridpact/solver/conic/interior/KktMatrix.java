package org.gridpact.solver.conic.interior;

import java.util.Arrays;
import java.util.BitSet;
import org.gridpact.solver.conic.sparse.Graph;
import org.gridpact.solver.conic.sparse.Ldl;
import org.gridpact.solver.conic.sparse.Structure;
import org.gridpact.solver.conic.sparse.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * The regularised matrix [D + cones, Aᵀ; A, −δ] over the coupled columns and the rows. Bounds are
 * part of the diagonal D, and each lone column is folded into the diagonal of its row.
 */
final class KktMatrix {
  /** The share of δ that a column's diagonal holds at least. */
  static final double LEAST_SHARE = 1e-4;

  private final StandardForm form;
  final Structure structure;
  private final Ldl ldl;
  private final Substitution substitution;
  private final int[] entrySlot;
  private final int[] diagonalSlot;

  /** Per column, its position in the factor; for a lone one, that of its row. */
  private final int[] columnPosition;

  private final int[] rowPosition;

  /** Per lone column, its factor in its row; 0 if it has none. */
  private final double[] loneFactor;

  private final double[] block;
  private final double[] work;

  /** D, which the caller fills before {@link #factor}. Lone columns are left inverted. */
  final double[] diagonal;

  KktMatrix(StandardForm form, @Nullable Structure earlier, Runnable checkpoint) {
    this.form = form;
    int largest = 0;
    int edges = form.start[form.coupled];
    for (int k = 0; k < form.cones; k++) {
      int size = form.coneStart[k + 1] - form.coneStart[k];
      int triangle = Math.multiplyExact(size, size + 1) / 2;
      largest = Math.max(largest, triangle);
      edges = Math.addExact(edges, triangle);
    }
    int[] from = new int[edges];
    int[] to = new int[edges];
    listEdges(from, to);
    int nodes = form.coupled + form.rows;
    Graph graph = Graph.of(nodes, from, to);
    structure =
        earlier != null && earlier.fits(graph)
            ? earlier
            : new Structure(graph, weakNodes()::get, checkpoint);
    ldl = new Ldl(structure, form.coupled);
    substitution = new Substitution(ldl);
    entrySlot = new int[edges];
    Arrays.setAll(entrySlot, e -> structure.slot(from[e], to[e]));
    diagonalSlot = new int[nodes];
    Arrays.setAll(diagonalSlot, node -> structure.slot(node, node));
    rowPosition = new int[form.rows];
    Arrays.setAll(rowPosition, i -> structure.position(form.coupled + i));
    columnPosition = new int[form.columns];
    loneFactor = new double[form.columns];
    for (int j = 0; j < form.columns; j++) {
      if (j < form.coupled) {
        columnPosition[j] = structure.position(j);
      } else if (form.start[j] < form.start[j + 1]) {
        columnPosition[j] = rowPosition[form.row[form.start[j]]];
        loneFactor[j] = form.value[form.start[j]];
      }
    }
    block = new double[largest];
    work = new double[Math.max(1, nodes)];
    diagonal = new double[form.columns];
  }

  /** The rows that have nothing but δ on their diagonal. */
  private BitSet weakNodes() {
    BitSet weak = new BitSet();
    weak.set(form.coupled, form.coupled + form.rows);
    for (int p = form.start[form.coupled]; p < form.row.length; p++) {
      weak.clear(form.coupled + form.row[p]);
    }
    return weak;
  }

  private void listEdges(int[] from, int[] to) {
    int e = 0;
    for (int j = 0; j < form.coupled; j++) {
      for (; e < form.start[j + 1]; e++) {
        from[e] = j;
        to[e] = form.coupled + form.row[e];
      }
    }
    for (int k = 0; k < form.cones; k++) {
      for (int r = form.coneStart[k]; r < form.coneStart[k + 1]; r++) {
        for (int c = form.coneStart[k]; c <= r; c++, e++) {
          from[e] = form.slackColumn[r];
          to[e] = form.slackColumn[c];
        }
      }
    }
  }

  /** Factors, with the cones' Hessians if they are given. */
  void factor(double delta, @Nullable RotatedCones cones, Runnable checkpoint) {
    double[] entries = ldl.entries();
    Arrays.fill(entries, 0);
    for (int p = 0, end = form.start[form.coupled]; p < end; p++) {
      entries[entrySlot[p]] = form.value[p];
    }
    for (int j = 0; j < form.coupled; j++) {
      entries[diagonalSlot[j]] = diagonal[j];
    }
    Arrays.fill(work, delta);
    for (int j = form.coupled; j < form.columns; j++) {
      diagonal[j] = 1 / diagonal[j];
      work[columnPosition[j]] += loneFactor[j] * loneFactor[j] * diagonal[j];
    }
    for (int i = 0; i < form.rows; i++) {
      entries[diagonalSlot[form.coupled + i]] = -work[rowPosition[i]];
    }
    if (cones != null) {
      addCones(cones, entries);
    }
    ldl.factor(LEAST_SHARE * delta, checkpoint);
  }

  private void addCones(RotatedCones cones, double[] entries) {
    int e = form.start[form.coupled];
    for (int k = 0; k < form.cones; k++) {
      cones.hessian(k, block);
      for (int r = form.coneStart[k], p = 0; r < form.coneStart[k + 1]; r++) {
        for (int c = form.coneStart[k]; c <= r; c++) {
          double value = block[p++] * form.slackFactor[r] * form.slackFactor[c];
          boolean twice = c != r && form.slackColumn[c] == form.slackColumn[r];
          entries[entrySlot[e++]] += twice ? 2 * value : value;
        }
      }
    }
  }

  /** Solves (D + cones)·x − Aᵀ·y = dual and A·x + δ·y = primal. {@code x} may be {@code dual}. */
  void solve(double[] dual, double[] primal, double[] x, double[] y) {
    for (int j = 0; j < form.coupled; j++) {
      work[columnPosition[j]] = dual[j];
    }
    for (int i = 0; i < form.rows; i++) {
      work[rowPosition[i]] = primal[i];
    }
    for (int j = form.coupled; j < form.columns; j++) {
      work[columnPosition[j]] -= loneFactor[j] * diagonal[j] * dual[j];
    }
    substitution.solve(work);
    for (int j = 0; j < form.coupled; j++) {
      x[j] = work[columnPosition[j]];
    }
    for (int i = 0; i < form.rows; i++) {
      y[i] = -work[rowPosition[i]];
    }
    for (int j = form.coupled; j < form.columns; j++) {
      x[j] = (dual[j] - loneFactor[j] * work[columnPosition[j]]) * diagonal[j];
    }
  }

  /** The entries of the matrix's inverse between the given columns. */
  double[][] inverseBetween(int[] columns, Runnable checkpoint) {
    int[] positions = Arrays.stream(columns).map(j -> columnPosition[j]).toArray();
    double[][] inverse =
        form.coupled + form.rows == 0
            ? new double[columns.length][columns.length]
            : substitution.inverseBetween(positions, checkpoint);
    for (int a = 0; a < columns.length; a++) {
      for (int b = 0; b < columns.length; b++) {
        inverse[a][b] *= share(columns[a]) * share(columns[b]);
        if (columns[a] == columns[b] && columns[a] >= form.coupled) {
          inverse[a][b] += diagonal[columns[a]];
        }
      }
    }
    return inverse;
  }

  /** How much of a column's right-hand side arrives at its position. */
  private double share(int column) {
    return column < form.coupled ? 1 : -loneFactor[column] * diagonal[column];
  }
}
