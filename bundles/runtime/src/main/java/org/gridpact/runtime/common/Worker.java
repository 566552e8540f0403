package org.gridpact.runtime.common;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A thread that repeats a step, and sleeps between steps until it is due or woken. */
public final class Worker {
  private final Supplier<Duration> step;
  private final Runnable last;
  private final Semaphore alarm = new Semaphore(0);
  private final Thread thread;
  private volatile boolean stopped;

  /**
   * Makes a worker that is not yet started.
   *
   * @param step returns the longest sleep before the next
   * @param last runs when the worker is stopped
   */
  public Worker(String name, Supplier<Duration> step, Runnable last) {
    this.step = step;
    this.last = last;
    thread = thread(name, this::work);
  }

  /** A daemon that takes no class loader or thread-local value from whoever made it. */
  public static Thread thread(String name, Runnable body) {
    Thread thread = new Thread(null, body, "gridpact-" + name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Worker.class.getClassLoader());
    return thread;
  }

  public void start() {
    thread.start();
  }

  public void wake() {
    alarm.release();
  }

  private void work() {
    while (!stopped) {
      Duration sleep = Duration.ofSeconds(1);
      try {
        sleep = step.get();
      } catch (RuntimeException | Error e) {
        // A provider may have used up the heap for a moment. The loop must outlast that.
        Surroundings.warn(thread.getName() + " failed and goes on: " + Surroundings.explain(e));
      }
      try {
        if (alarm.tryAcquire(sleep.toNanos(), TimeUnit.NANOSECONDS)) {
          alarm.drainPermits();
        }
      } catch (InterruptedException e) {
        // Only stop() ends the loop, whatever a connector does to this thread.
        alarm.drainPermits();
      }
    }
    last.run();
  }

  /** Ends the loop, and waits some seconds for a step that is under way. */
  public void stop() {
    stopped = true;
    wake();
    end(thread, Duration.ofSeconds(5));
  }

  /** Waits for a thread to end, and interrupts it if it has not. */
  public static void end(Thread thread, Duration patience) {
    try {
      thread.join(patience.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.interrupt();
  }
}
