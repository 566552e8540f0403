package org.gridpact.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.gridpact.api.Control;

/** Shows warnings once each and, when a run lasts, what it is doing. Ctrl-C cancels the run. */
public final class Progress implements Control, AutoCloseable {
  private static final long FIRST_LINE_NANOS = 3_000_000_000L;
  private static final long NEXT_LINE_NANOS = 5_000_000_000L;
  private static final MathContext DIGITS = new MathContext(4);

  private final Terminal terminal;
  private final Thread command = Thread.currentThread();
  private final Thread ticker = new Thread(this::tick, "gridpact-progress");
  private final long startNanos = System.nanoTime();
  private final Set<String> warned = new HashSet<>();
  private volatile Stage stage = new Stage("working", Map.of());
  private volatile boolean cancelled;
  private volatile boolean closed;

  private record Stage(String name, Map<String, Double> figures) {}

  Progress(Terminal terminal, boolean quiet) {
    this.terminal = terminal;
    if (!quiet) {
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  @Override
  public boolean cancelled() {
    // Remembered, since any blocking call clears the thread's flag.
    if (command.isInterrupted()) {
      cancelled = true;
    }
    return cancelled;
  }

  @Override
  public synchronized void warn(String sentence) {
    if (warned.add(sentence)) {
      terminal.warn(sentence);
    }
  }

  @Override
  public void progress(String name, Map<String, Double> figures) {
    stage = new Stage(name, new TreeMap<>(figures));
  }

  /** The time since the work began. */
  public double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  @Override
  public synchronized void close() {
    closed = true;
    LockSupport.unpark(ticker);
  }

  private void tick() {
    long due = startNanos + FIRST_LINE_NANOS;
    while (!closed) {
      LockSupport.parkNanos(due - System.nanoTime());
      if (System.nanoTime() - due >= 0) {
        show(stage);
        due = System.nanoTime() + NEXT_LINE_NANOS;
      }
    }
  }

  private synchronized void show(Stage now) {
    if (closed) {
      return;
    }
    StringBuilder line = new StringBuilder("[" + Math.round(seconds()) + " s] " + now.name());
    now.figures().forEach((name, value) -> line.append(figure(name, value)));
    terminal.message(line.toString());
  }

  private static String figure(String name, double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return switch (name) {
      case "share" -> ", " + TextTable.number(100 * value, 0) + " % done";
      case "gap" -> ", gap " + TextTable.number(100 * value, 3) + " %";
      default ->
          ", " + name + " " + new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    };
  }
}
