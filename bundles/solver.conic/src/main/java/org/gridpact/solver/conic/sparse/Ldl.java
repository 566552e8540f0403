package org.gridpact.solver.conic.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The LDLᵀ factorisation of a quasi-definite matrix, in a fixed order. The sign of every pivot is
 * known beforehand, and a pivot that is lost in rounding is replaced.
 */
public final class Ldl {
  /** What a pivot is raised by, as a share of the terms that made it: about their rounding. */
  private static final double NOISE = 1e-15;

  private static final int STRIP = 6;
  private static final int ENTRIES_PER_CHECKPOINT = 200_000;

  /** The multiplications that repay the start of a thread. */
  private static final double WORK_PER_THREAD = 2.5e7;

  private static final int MOST_THREADS = 4;

  final Structure structure;
  final double[] entries;
  final double[] inversePivot;
  private final double[] sign;
  private final double[] pivot;

  /** Per column, the sum of the magnitudes of what was taken from its pivot. */
  private final double[] magnitude;

  private final double[][] copies;
  private final List<Hand> hands = new ArrayList<>();
  private @Nullable PanelQueue queue;
  private double floor;

  /** Nodes below {@code positives} have positive pivots, and the others negative ones. */
  public Ldl(Structure structure, int positives) {
    this.structure = structure;
    int size = structure.size;
    entries = new double[structure.entries()];
    sign = new double[size];
    pivot = new double[size];
    inversePivot = new double[size];
    magnitude = new double[size];
    copies = PanelUpdate.newCopies(structure);
    for (int node = 0; node < size; node++) {
      sign[structure.position[node]] = node < positives ? 1 : -1;
    }
  }

  /**
   * The storage, by {@link Structure#slot}: the matrix before {@link #factor}, its factor after.
   */
  public double[] entries() {
    return entries;
  }

  /** Factors in place. In exact arithmetic no pivot would be smaller than {@code smallest}. */
  public void factor(double smallest, Runnable checkpoint) {
    int useful = (int) Math.min(MOST_THREADS, structure.work() / WORK_PER_THREAD);
    factor(smallest, useful > 1 ? Math.min(useful, Crew.share()) : 1, checkpoint);
  }

  /** One thread makes all of a panel, in a fixed order, so their number changes no digit. */
  void factor(double smallest, int threads, Runnable checkpoint) {
    floor = smallest;
    Arrays.fill(magnitude, 0);
    factorThinColumns();
    while (hands.size() < threads) {
      hands.add(new Hand());
    }
    if (threads == 1) {
      Hand hand = hands.get(0);
      for (int t = structure.thin; t < structure.panels; t++) {
        hand.finish(t, null, checkpoint);
      }
      return;
    }
    PanelQueue shared = queue == null ? new PanelQueue(structure) : queue;
    queue = shared;
    shared.reset();
    Crew.run(
        threads,
        k -> shared.drain(t -> hands.get(k).finish(t, shared, k == 0 ? checkpoint : () -> {})));
  }

  private double acceptPivot(int column, double value) {
    double raised = value * sign[column] + NOISE * magnitude[column];
    double accepted =
        sign[column]
            * (raised > floor ? raised : Math.max(-raised, floor) + 8 * NOISE * magnitude[column]);
    pivot[column] = accepted;
    inversePivot[column] = 1 / accepted;
    return inversePivot[column];
  }

  private void factorThinColumns() {
    int[] rows = structure.rows;
    int[] start = structure.rowStart;
    int[] targets = structure.thinTargets;
    double[] l = entries;
    int next = 0;
    for (int s = 0; s < structure.thin; s++) {
      int end = start[s + 1];
      double inverse = acceptPivot(s, l[start[s]]);
      for (int j = start[s] + 1; j < end; j++) {
        double factor = l[j] * inverse;
        magnitude[rows[j]] += Math.abs(factor * l[j]);
        for (int i = j; i < end; i++) {
          l[targets[next++]] -= factor * l[i];
        }
        l[j] = factor;
      }
    }
  }

  /** One thread's scratch space for the thick panels. */
  private final class Hand {
    private final PanelUpdate update =
        new PanelUpdate(structure, entries, pivot, magnitude, copies);

    /** Per row of the matrix, its index in the panel in hand. */
    private final int[] rowIndex = new int[structure.size];

    private int unchecked;

    void finish(int panel, @Nullable PanelQueue shared, Runnable checkpoint) {
      if (unchecked > ENTRIES_PER_CHECKPOINT) {
        unchecked = 0;
        checkpoint.run();
      }
      unchecked += structure.width(panel) * structure.height(panel);
      gatherUpdates(panel, shared);
      factorPanel(panel);
    }

    private void gatherUpdates(int target, @Nullable PanelQueue shared) {
      Structure st = structure;
      int height = st.height(target);
      for (int i = 0; i < height; i++) {
        rowIndex[st.rows[st.rowStart[target] + i]] = i;
      }
      for (int u = st.updateStart[target]; u < st.updateStart[target + 1]; u++) {
        int source = st.updateSource[u];
        if (shared != null) {
          shared.await(source);
        }
        int top = st.rowStart[source];
        int from = st.updateRow[u] - top;
        int to = from;
        for (int i = from, end = st.height(source); i < end; i++) {
          int row = st.rows[top + i];
          update.landing[i] = rowIndex[row];
          to += row < st.first[target + 1] ? 1 : 0;
        }
        update.apply(source, 0, st.width(source), target, from, to);
      }
    }

    /** Finishes a few columns at a time, and takes them from the panel's later ones together. */
    private void factorPanel(int panel) {
      int width = structure.width(panel);
      int height = structure.height(panel);
      for (int i = 0; i < height; i++) {
        update.landing[i] = i;
      }
      for (int j = 0; j < width; j++) {
        int strip = j - j % STRIP;
        if (j > strip) {
          update.apply(panel, strip, j, panel, j, j + 1);
        } else if (j > 0) {
          update.apply(panel, 0, j, panel, j, Math.min(width, j + STRIP));
        }
        int top = structure.valueStart[panel] + j * height;
        double inverse = acceptPivot(structure.first[panel] + j, entries[top + j]);
        for (int at = top + j + 1; at < top + height; at++) {
          entries[at] *= inverse;
        }
        update.finished(panel, j);
      }
    }
  }
}
