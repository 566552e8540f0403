package org.gridpact.runtime.dispatch;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Event;
import org.gridpact.api.runtime.Orders;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.common.Worker;

/** Runs a line for each connector, and knows who is in control of each site. Thread-safe. */
public final class Dispatcher {
  private final Surroundings around;
  private final Consumer<String> replan;
  private final Readings readings = new Readings();
  private final Tracks tracks = new Tracks();
  private final Decider decider;
  private final List<Line> lines = new CopyOnWriteArrayList<>();
  private final Worker reporter;
  private Map<String, String> reported = Map.of();

  /**
   * Makes a dispatcher that is not yet started.
   *
   * @param replan asks for a run, with the reason
   */
  public Dispatcher(
      Surroundings around,
      Supplier<Optional<Scheduler.Planned>> active,
      BooleanSupplier enabled,
      Consumer<String> replan) {
    this.around = around;
    this.replan = replan;
    decider = new Decider(around, active, enabled, readings, tracks);
    reporter = new Worker("dispatch", this::report, () -> {});
    around.listen(
        event -> {
          if (event.kind() == Event.Kind.PLAN) {
            wake();
          }
        });
  }

  public void start() {
    reporter.start();
  }

  /** Hands every site back. */
  public void stop() {
    reporter.stop();
    lines.forEach(line -> remove(line.connector()));
  }

  public void add(Connector connector) {
    Line line =
        new Line(
            connector,
            decider,
            around,
            new Line.Owner() {
              @Override
              public void news(String name) {
                replan.accept("a new measurement from " + name);
              }

              @Override
              public void cycled() {
                reporter.wake();
              }
            });
    lines.add(line);
    line.worker().start();
  }

  public void remove(Connector connector) {
    for (Line line : List.copyOf(lines)) {
      if (line.connector().equals(connector)) {
        line.worker().stop();
        lines.remove(line);
        readings.forget(line);
      }
    }
    reporter.wake();
  }

  /** Starts a cycle now. */
  public void wake() {
    lines.forEach(line -> line.worker().wake());
    reporter.wake();
  }

  public Readings readings() {
    return readings;
  }

  public Tracks tracks() {
    return tracks;
  }

  public Duration staleAfter() {
    return around.tuning().stale();
  }

  /** The connectors by name. */
  public Map<String, Connector> connectors() {
    Map<String, Connector> byName = new TreeMap<>();
    lines.forEach(line -> byName.putIfAbsent(line.name(), line.connector()));
    return byName;
  }

  /** The sites that follow the plan now. */
  public Set<String> controlled() {
    return sites().stream()
        .filter(site -> site.mode() == Dispatch.Mode.CONTROLLING)
        .map(Dispatch.SiteState::site)
        .collect(Collectors.toSet());
  }

  public Dispatch state() {
    return new Dispatch(
        around.now(),
        decider.enabled(),
        sites(),
        lines.stream().map(Line::state).toList(),
        readings.latest(each -> Double.isFinite(each.value())));
  }

  private List<Dispatch.SiteState> sites() {
    Set<String> ids = new LinkedHashSet<>();
    decider.active().ifPresent(active -> ids.addAll(active.plan().sites().keySet()));
    lines.forEach(line -> ids.addAll(new TreeSet<>(line.sites())));
    return ids.stream().map(this::site).toList();
  }

  private Dispatch.SiteState site(String id) {
    List<Line> serving = lines.stream().filter(line -> line.sites().contains(id)).toList();
    Decision decision = decider.decide(id, !serving.isEmpty());
    Orders orders = decision.orders();
    List<Orders.SetPoint> points = orders == null ? List.of() : orders.setPoints();
    if (decision.mode() != Dispatch.Mode.CONTROLLING) {
      return new Dispatch.SiteState(id, decision.mode(), decision.reason(), points);
    }
    List<String> refusals =
        serving.stream().map(line -> line.refusal(id)).filter(why -> !why.isEmpty()).toList();
    String failed = String.join(" ", refusals);
    return refusals.size() == serving.size()
        ? new Dispatch.SiteState(id, Dispatch.Mode.HANDED_BACK, failed, List.of())
        : new Dispatch.SiteState(
            id, decision.mode(), (decision.reason() + " " + failed).strip(), points);
  }

  /**
   * Tells listeners and the log of each change in who is in control, or in a connector's health.
   */
  private Duration report() {
    Map<String, String> now = new HashMap<>();
    for (Dispatch.SiteState site : sites()) {
      String mode = site.mode().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      String text = "Site " + site.site() + " is " + mode + ". " + site.reason();
      note(now, "site " + site.site(), text, text, site.mode() == Dispatch.Mode.HANDED_BACK);
    }
    for (Line line : lines) {
      Dispatch.ConnectorState state = line.state();
      String text =
          "The connector "
              + line.name()
              + (state.healthy() ? " works. " : " fails. ")
              + state.message();
      String gist = state.healthy() ? "healthy " + state.message().isEmpty() : text;
      note(now, "connector " + line.name(), gist, text.strip(), !state.healthy());
    }
    reported = now;
    return around.tuning().dispatch();
  }

  private void note(
      Map<String, String> now, String subject, String gist, String text, boolean bad) {
    now.put(subject, gist);
    if (!gist.equals(reported.get(subject))) {
      // Before a line's first answer, nothing is wrong yet.
      if (bad && !text.endsWith(Line.UNTRIED)) {
        Surroundings.warn(text);
      }
      around.tell(Event.Kind.DISPATCH, text, Map.of());
    }
  }
}
