package org.gridpact.solver.conic.sparse;

import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Hands the thick panels to several threads: small subtrees whole, then the panels above them one
 * by one, lowest first. A panel is handed out after all that update it, so waiting always ends.
 */
final class PanelQueue {
  /** A subtree is small if it has less than this share of the entries. */
  private static final double SMALL = 1.0 / 64;

  /** Per task, its last panel. */
  private final int[] last;

  /** Per panel, the first panel of the task that ends with it. */
  private final int[] first;

  private final AtomicInteger next = new AtomicInteger();
  private final AtomicIntegerArray doneIn;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private int round;
  private volatile boolean abandoned;

  PanelQueue(Structure st) {
    first = st.subtreeStarts();
    doneIn = new AtomicIntegerArray(st.panels);
    int[] level = new int[st.panels];
    for (int s = st.thin; s < st.panels; s++) {
      if (st.valueStart[s + 1] - st.valueStart[first[s]] > SMALL * st.entries()) {
        first[s] = s;
        level[s]++;
        if (st.parent(s) >= 0) {
          level[st.parent(s)] = Math.max(level[st.parent(s)], level[s]);
        }
      }
    }
    last =
        IntStream.range(st.thin, st.panels)
            .filter(s -> level[s] > 0 || st.parent(s) < 0 || level[st.parent(s)] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(s -> level[s]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Starts a factorisation. No thread may be at work. */
  void reset() {
    round++;
    next.set(0);
    abandoned = false;
  }

  /** Finishes panels until none is left. If one fails, the other threads give up too. */
  void drain(IntConsumer finish) {
    try {
      for (int k = next.getAndIncrement(); k < last.length; k = next.getAndIncrement()) {
        for (int s = first[last[k]]; s <= last[k] && !abandoned; s++) {
          finish.accept(s);
          doneIn.set(s, round);
        }
        wake();
      }
    } catch (RuntimeException | Error e) {
      abandoned = true;
      wake();
      throw e;
    }
  }

  /** Returns once the panel is finished, or the factorisation has been given up. */
  void await(int panel) {
    if (doneIn.get(panel) != round) {
      lock.lock();
      try {
        while (doneIn.get(panel) != round && !abandoned) {
          changed.awaitUninterruptibly();
        }
      } finally {
        lock.unlock();
      }
    }
  }

  private void wake() {
    lock.lock();
    try {
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
