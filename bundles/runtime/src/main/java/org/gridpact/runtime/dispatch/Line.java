package org.gridpact.runtime.dispatch;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Orders;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.common.Worker;

/** Serves one connector from a thread of its own, so that a slow one holds up no other. */
final class Line {
  /** What a line tells the dispatcher. */
  interface Owner {
    /** A state is measured that was not before. */
    void news(String connector);

    void cycled();
  }

  static final String UNTRIED = "Its first answer is awaited.";

  private final Connector connector;
  private final String name;
  private final Decider decider;
  private final Surroundings around;
  private final Owner owner;
  private final Worker worker;

  /** Sites that may be following us, or whose host has yet to hear that they are its own. */
  private final Set<String> held = new HashSet<>();

  private final Map<String, String> released = new HashMap<>();

  /** Per site, why its last orders did not go out; empty if they did. */
  private final Map<String, String> refusals = new ConcurrentHashMap<>();

  private volatile Set<String> sites;
  private volatile Dispatch.ConnectorState state;
  private volatile long cycledNanos = System.nanoTime();

  Line(Connector connector, Decider decider, Surroundings around, Owner owner) {
    this.connector = connector;
    this.decider = decider;
    this.around = around;
    this.owner = owner;
    name = connector.name();
    sites = Set.copyOf(connector.sites());
    state = new Dispatch.ConnectorState(name, false, UNTRIED, null);
    worker = new Worker("line-" + name, this::cycle, this::letGo);
  }

  Worker worker() {
    return worker;
  }

  Connector connector() {
    return connector;
  }

  String name() {
    return name;
  }

  Set<String> sites() {
    return sites;
  }

  Dispatch.ConnectorState state() {
    return hangs()
        ? new Dispatch.ConnectorState(name, false, "It does not answer.", state.lastContact())
        : state;
  }

  /** Why a site is not getting its orders through this line; empty if it is. */
  String refusal(String site) {
    String why = hangs() ? "It does not answer." : refusals.getOrDefault(site, UNTRIED);
    return why.isEmpty() ? "" : "Orders do not get through the connector " + name + ". " + why;
  }

  private boolean hangs() {
    return System.nanoTime() - cycledNanos > around.tuning().stale().toNanos();
  }

  private Duration cycle() {
    Set<String> failures = new LinkedHashSet<>();
    List<String> notes = new ArrayList<>();
    Instant contact = state.lastContact();
    try {
      sites = Set.copyOf(connector.sites());
      if (decider.take(this, connector.measure())) {
        owner.news(name);
      }
      contact = around.now();
    } catch (IOException | RuntimeException | LinkageError e) {
      failures.add(Surroundings.explain(e));
    }
    Set<String> all = new TreeSet<>(sites);
    all.addAll(held);
    for (String site : all) {
      try {
        notes.addAll(serve(site));
      } catch (IOException | RuntimeException | LinkageError e) {
        failures.add(Surroundings.explain(e));
        refusals.put(site, Surroundings.explain(e));
      }
    }
    try {
      Optional<Scheduler.Planned> active = decider.active();
      if (active.isPresent()) {
        connector.announce(active.get());
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      failures.add(Surroundings.explain(e));
    }
    notes.addAll(0, failures);
    state = new Dispatch.ConnectorState(name, failures.isEmpty(), String.join(" ", notes), contact);
    cycledNanos = System.nanoTime();
    owner.cycled();
    return decider.pause();
  }

  private List<String> serve(String site) throws IOException {
    Decision decision =
        sites.contains(site)
            ? decider.decide(site, true)
            : new Decision(Dispatch.Mode.ADVISING, "The connector no longer serves it.", null);
    Orders orders = decision.orders();
    if (decision.mode() == Dispatch.Mode.CONTROLLING && orders != null) {
      held.add(site);
      released.remove(site);
      List<String> notes = connector.control(orders);
      refusals.put(site, "");
      return notes;
    }
    refusals.remove(site);
    boolean handingBack = decision.mode() == Dispatch.Mode.HANDED_BACK;
    if (held.contains(site) || (handingBack && !decision.reason().equals(released.get(site)))) {
      connector.release(site, decision.reason());
      held.remove(site);
      released.put(site, decision.reason());
    }
    if (orders != null) {
      connector.advise(orders);
    }
    return List.of();
  }

  private void letGo() {
    for (String site : held) {
      try {
        connector.release(site, "Dispatch has stopped.");
      } catch (IOException | RuntimeException | LinkageError e) {
        Surroundings.warn(
            "The site %s was not handed back, and goes back when its orders run out: %s"
                .formatted(site, Surroundings.explain(e)));
      }
    }
    decider.forget(this);
  }
}
