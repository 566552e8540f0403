package org.gridpact.engine.agent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Spreads work over the processors, on threads that end before the call does. */
public final class Workers {
  private Workers() {}

  /** The results in order. The first item's failure is thrown once all threads have ended. */
  static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    Map<Integer, R> results = new ConcurrentHashMap<>();
    Map<Integer, Throwable> failures = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger();
    Runnable loop =
        () -> {
          for (int k = next.getAndIncrement();
              k < items.size() && failures.isEmpty();
              k = next.getAndIncrement()) {
            try {
              results.put(k, work.apply(items.get(k)));
            } catch (RuntimeException | Error e) {
              failures.put(k, e);
            }
          }
        };
    List<Thread> threads = new ArrayList<>();
    try {
      for (int k = 1; k < Math.min(items.size(), Runtime.getRuntime().availableProcessors()); k++) {
        Thread thread = new Thread(loop, "gridpact-site-" + k);
        thread.start();
        threads.add(thread);
      }
      loop.run();
    } finally {
      threads.forEach(Workers::join);
    }
    if (!failures.isEmpty()) {
      Throwable first = Objects.requireNonNull(failures.get(Collections.min(failures.keySet())));
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
    return IntStream.range(0, items.size())
        .mapToObj(k -> Objects.requireNonNull(results.get(k)))
        .toList();
  }

  /** Waits for a thread to end. An interrupt is kept for later, since the thread must not leak. */
  public static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
