package org.gridpact.harness.live;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A scheduler in a real framework, on a clock that moves only when it is told to. */
public final class Live implements AutoCloseable {
  /** Within the horizon of the shipped examples: 10:00 in their zone. */
  public static final Instant START = Instant.parse("2026-06-15T08:00:00Z");

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Container container;
  private final AtomicReference<Instant> now = new AtomicReference<>(START);

  /** Starts the bundles, with no scheduler configured yet. */
  public Live(FrameworkKind kind) {
    container =
        Container.on(kind)
            .with(
                "org.gridpact.runtime",
                "org.gridpact.shell",
                "org.gridpact.connector.*",
                "org.apache.felix.gogo.runtime",
                "org.apache.felix.metatype",
                "org.osgi.service.log")
            .without("org.gridpact.cli")
            .start();
    register(InstantSource.class, now::get, Map.of("gridpact.clock", true));
  }

  public Container container() {
    return container;
  }

  /** The scheduler that is running now. */
  public Scheduler scheduler() {
    return container.service(Scheduler.class);
  }

  /** Configures the scheduler, which dispatches twenty times a second unless told otherwise. */
  public Scheduler serve(Path caseFile, Path data, Map<String, ?> more) throws IOException {
    Map<String, Object> keys =
        new HashMap<>(
            Map.of(
                "caseFile",
                caseFile.toString(),
                "dataFolder",
                data.toString(),
                "dispatchSeconds",
                0.05));
    keys.putAll(more);
    container.configure("org.gridpact.runtime", keys);
    return scheduler();
  }

  /** Registers a service of the test's own. */
  public <T> ServiceRegistration<T> register(Class<T> type, T service, Map<String, ?> properties) {
    return container
        .context()
        .registerService(type, service, FrameworkUtil.asDictionary(properties));
  }

  public Instant now() {
    return Objects.requireNonNull(now.get());
  }

  /** Moves the clock. */
  public void setTime(Instant time) {
    now.set(time);
  }

  /** Waits until no run is under way or asked for. */
  public Status settled() {
    Scheduler scheduler = scheduler();
    AtomicReference<Status> seen = new AtomicReference<>();
    await(
        "the run ends",
        () -> {
          Status status = scheduler.status();
          seen.set(status);
          return status.state() != Status.State.PLANNING;
        });
    return Objects.requireNonNull(seen.get());
  }

  /** Waits for the run that is asked for, which must give a plan. */
  public Scheduler.Planned planned() {
    Status status = settled();
    if (status.state() != Status.State.READY) {
      throw new IllegalStateException(
          "The scheduler is " + status.state() + ": " + status.reason());
    }
    return scheduler().active().orElseThrow();
  }

  /** Waits for something that happens in another thread. */
  public static void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (end - System.nanoTime() < 0) {
        throw new IllegalStateException("Waited in vain until " + what);
      }
      java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
    }
  }

  @Override
  public void close() {
    container.close();
  }
}
