package org.gridpact.harness.live;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Orders;
import org.jspecify.annotations.Nullable;

/** A site's equipment: it measures what it is given, and keeps count of what it is told. */
public final class Plant implements Connector {
  private final String site;
  private final Supplier<Instant> clock;
  private final Map<String, Double> values = new ConcurrentHashMap<>();
  private final AtomicLong commands = new AtomicLong();
  private final List<String> releases = new CopyOnWriteArrayList<>();
  private volatile @Nullable Orders following;
  private volatile @Nullable Orders advised;
  private volatile @Nullable Instant frozenAt;
  private volatile @Nullable TimeSeries history;

  public Plant(String site, Supplier<Instant> clock) {
    this.site = site;
    this.clock = clock;
  }

  /** Measures this from now on. */
  public Plant set(String asset, String name, double value) {
    values.put(asset + " " + name, value);
    return this;
  }

  /** Stops the meters at a time, or with null lets them run again. */
  public void freeze(@Nullable Instant time) {
    frozenAt = time;
  }

  /** Gives this as the history of any channel. */
  public void remember(TimeSeries series) {
    history = series;
  }

  /** How many orders it has had. */
  public long commands() {
    return commands.get();
  }

  /** The reason for each time that it was handed back. */
  public List<String> releases() {
    return List.copyOf(releases);
  }

  /** The orders that it follows; empty while it is left to itself. */
  public Optional<Orders> following() {
    return Optional.ofNullable(following);
  }

  /** The latest advice. */
  public Optional<Orders> advised() {
    return Optional.ofNullable(advised);
  }

  /** Waits for whole dispatch cycles with orders. */
  public void awaitOrders() {
    long before = commands();
    Live.await("orders arrive", () -> commands() >= before + 2);
  }

  @Override
  public String name() {
    return "plant";
  }

  @Override
  public Set<String> sites() {
    return Set.of(site);
  }

  @Override
  public List<Measurement> measure() {
    Instant time = Objects.requireNonNullElseGet(frozenAt, clock);
    List<Measurement> all = new ArrayList<>();
    values.forEach(
        (key, value) ->
            all.add(new Measurement(site, key.split(" ")[0], key.split(" ")[1], value, time)));
    return all;
  }

  @Override
  public Optional<TimeSeries> history(String channel, Instant from, Instant to, Duration step) {
    return Optional.ofNullable(history);
  }

  @Override
  public List<String> control(Orders orders) {
    following = orders;
    commands.incrementAndGet();
    return List.of();
  }

  @Override
  public void advise(Orders orders) {
    advised = orders;
  }

  @Override
  public void release(String id, String reason) {
    following = null;
    releases.add(reason);
  }
}
