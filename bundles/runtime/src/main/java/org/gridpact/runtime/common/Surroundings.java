package org.gridpact.runtime.common;

import java.io.IOException;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.runtime.Event;
import org.gridpact.runtime.store.StoreException;

/** The tuning, the clock and the listeners of one scheduler. Thread-safe. */
public final class Surroundings {
  private static final System.Logger LOG = System.getLogger("org.gridpact.runtime");

  private final InstantSource clock;
  private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();
  private volatile Tuning tuning;

  public Surroundings(Tuning tuning, InstantSource clock) {
    this.tuning = tuning;
    this.clock = clock;
  }

  public Tuning tuning() {
    return tuning;
  }

  public void tune(Tuning changed) {
    tuning = changed;
  }

  public Instant now() {
    return clock.instant();
  }

  /** Adds a listener until the result is closed. */
  public AutoCloseable listen(Consumer<Event> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Tells the listeners. */
  public void tell(Event.Kind kind, String text, Map<String, Double> figures) {
    Event event = new Event(now(), kind, text, figures);
    for (Consumer<Event> listener : listeners) {
      try {
        listener.accept(event);
      } catch (RuntimeException | LinkageError e) {
        warn("A listener failed: " + explain(e));
      }
    }
  }

  /** Logs what an operator should know of. */
  public static void warn(String text) {
    LOG.log(System.Logger.Level.WARNING, text);
  }

  /** A failure as text, which unlike the failure keeps no bundle's classes alive. */
  public static String explain(Throwable failure) {
    boolean fitToShow =
        failure instanceof InputException
            || failure instanceof NoPlanException
            || failure instanceof StoreException
            || failure.getClass() == IOException.class;
    return fitToShow ? String.valueOf(failure.getMessage()) : failure.toString();
  }

  /** A time as messages show it. */
  public static String show(Instant time, ZoneId zone) {
    return time.truncatedTo(ChronoUnit.SECONDS).atZone(zone).toOffsetDateTime().toString();
  }
}
