package org.gridpact.solver.conic.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Lends a large step the processors that no solve is using, on threads that end with the step. */
public final class Crew {
  private static final AtomicInteger SOLVES = new AtomicInteger();

  private Crew() {}

  /** Counts the calling thread as busy while it does the work. */
  public static <T> T occupy(Supplier<T> work) {
    SOLVES.incrementAndGet();
    try {
      return work.get();
    } finally {
      SOLVES.decrementAndGet();
    }
  }

  /** How many threads one solve may use just now, its own included. */
  static int share() {
    return Math.max(1, Runtime.getRuntime().availableProcessors() / Math.max(1, SOLVES.get()));
  }

  /**
   * Does the parts at once, part 0 on the caller's thread. The first failure is thrown when all
   * have ended.
   */
  static void run(int parts, IntConsumer work) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<Thread> threads = new ArrayList<>();
    try {
      for (int k = 1; k < parts; k++) {
        int part = k;
        Thread thread = new Thread(() -> work.accept(part), "gridpact-conic-" + k);
        thread.setUncaughtExceptionHandler((t, e) -> failure.compareAndSet(null, e));
        threads.add(thread);
        thread.start();
      }
      work.accept(0);
    } finally {
      joinAll(threads);
    }
    Throwable first = failure.get();
    if (first instanceof Error error) {
      throw error;
    }
    if (first != null) {
      throw (RuntimeException) first;
    }
  }

  /** An interrupt is kept for later, since the threads still write to the caller's arrays. */
  private static void joinAll(List<Thread> threads) {
    boolean interrupted = false;
    while (!threads.isEmpty()) {
      try {
        threads.get(0).join();
        threads.remove(0);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
