package org.gridpact.runtime.cycle;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Event;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.common.Tuning;
import org.gridpact.runtime.common.Worker;
import org.gridpact.runtime.dispatch.Dispatcher;
import org.gridpact.runtime.store.Store;
import org.gridpact.support.runtime.Names;
import org.jspecify.annotations.Nullable;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * The scheduler of one data folder, put together from its parts. It knows nothing of OSGi's life
 * cycle.
 */
public final class LiveScheduler implements Scheduler, AutoCloseable {
  private static final Duration POLL = Duration.ofSeconds(1);

  private final Surroundings around;
  private final Store store;
  private final Archive archive;
  private final Dispatcher dispatcher;
  private final Preparation preparation;
  private final Cycle cycle;
  private final Desk desk;
  private final Mirrors mirrors;
  private final FileWatch files;
  private final Worker watcher;
  private final AtomicBoolean configurationsChanged = new AtomicBoolean();
  private @Nullable AutoCloseable watch;

  /** Opens the store. Nothing runs until {@link #start}. */
  public LiveScheduler(Tuning tuning, InstantSource clock) {
    around = new Surroundings(tuning, clock);
    store = new Store(tuning.dataFolder());
    try {
      Files.createDirectories(tuning.casesFolder());
    } catch (IOException e) {
      Surroundings.warn("The folder " + tuning.casesFolder() + " cannot be made: " + e);
    }
    archive = new Archive(store, around);
    dispatcher = new Dispatcher(around, archive::active, this::dispatchEnabled, this::newsFromSite);
    preparation = new Preparation(archive, dispatcher, around);
    cycle = new Cycle(archive, preparation, around, this::desk);
    desk = new Desk(store, archive, around, this::tools, cycle);
    mirrors = new Mirrors(desk, store);
    files = new FileWatch(desk, around);
    watcher = new Worker("watch", this::watchInputs, () -> {});
  }

  /** Takes in what changed while it was down, then starts to dispatch and to plan. */
  public void start() {
    watchInputs();
    cycle.now("start");
    dispatcher.start();
    cycle.start();
    watcher.start();
  }

  private Duration watchInputs() {
    if (configurationsChanged.getAndSet(false)) {
      String before = mirrors.problems();
      mirrors.reconcile();
      dispatcher.wake();
      String after = mirrors.problems();
      if (!after.equals(before)) {
        if (!after.isEmpty()) {
          Surroundings.warn(after);
        }
        around.tell(Event.Kind.STATUS, status().reason(), Map.of());
      }
    }
    if (files.poll()) {
      cycle.later("a file of the case changed");
    }
    return POLL;
  }

  private Desk desk() {
    return desk;
  }

  private boolean dispatchEnabled() {
    return desk.dispatch();
  }

  private void newsFromSite(String trigger) {
    cycle.later(trigger);
  }

  private Toolbox tools() {
    Toolbox tools = cycle.tools();
    if (tools == null) {
      throw Toolbox.missing();
    }
    return tools;
  }

  /** Takes a new configuration of the same data folder. */
  public void tune(Tuning tuning) {
    if (!tuning.equals(around.tuning())) {
      around.tune(tuning);
      watcher.wake();
      dispatcher.wake();
      cycle.later("the configuration changed");
    }
  }

  /** Plans with these services from now on; null while there are none. */
  public synchronized void use(@Nullable Toolbox tools) {
    stopWatching();
    cycle.use(tools);
    CaseSource source = desk.setup().source();
    if (source != null) {
      source.forget();
    }
    if (tools != null) {
      archive.restore(tools);
      watch = tools.catalog.watch(this::providersChanged);
    }
    providersChanged();
  }

  /** Mirrors the strategy in this service; null while there is none. */
  public void mirrorIn(@Nullable ConfigurationAdmin admin) {
    mirrors.use(admin);
    recheckConfigurations();
  }

  /** Takes note that a configuration was written or deleted. */
  public void configurationChanged(String pid, boolean deleted) {
    if (pid.equals(Names.STRATEGY_PID) || pid.equals(Names.DISPATCH_PID)) {
      if (deleted) {
        mirrors.deleted(pid);
      }
      recheckConfigurations();
    }
  }

  private void recheckConfigurations() {
    configurationsChanged.set(true);
    watcher.wake();
  }

  private void providersChanged() {
    around.tell(Event.Kind.PROVIDERS, "The installed providers changed.", Map.of());
    cycle.later("a provider came or went");
    recheckConfigurations();
  }

  public void add(Connector connector) {
    try {
      dispatcher.add(connector);
    } catch (RuntimeException | LinkageError e) {
      Surroundings.warn("A connector cannot be used: " + Surroundings.explain(e));
      return;
    }
    if (cycle.status().state() != Status.State.READY) {
      cycle.later("a connector came");
    }
  }

  /** Returns once the connector's sites are handed back. */
  public void remove(Connector connector) {
    dispatcher.remove(connector);
  }

  @Override
  public Status status() {
    Status status = cycle.status();
    String problems = mirrors.problems();
    if (problems.isEmpty()) {
      return status;
    }
    Status.State state =
        status.state() == Status.State.READY ? Status.State.BLOCKED : status.state();
    return new Status(
        state, problems + " " + status.reason(), status.since(), status.now(), status.nextRun());
  }

  @Override
  public Optional<Planned> active() {
    return archive.active();
  }

  @Override
  public void planNow(String who) {
    cycle.now("asked for by " + who);
  }

  @Override
  public Optional<String> caseDocument() {
    return Optional.ofNullable(desk.setup().source()).map(CaseSource::text);
  }

  @Override
  public void replaceCase(String json, String who) {
    synchronized (desk) {
      desk.replaceCase(json, who);
    }
  }

  @Override
  public String strategy() {
    return desk.strategy();
  }

  @Override
  public Change changeStrategy(String json, String who) {
    JsonObject edits = Desk.edits(json);
    return mirrors.changeStrategy(() -> desk.changeStrategy(edits, who));
  }

  @Override
  public Change undo(long change, String who) {
    return mirrors.changeStrategy(() -> desk.undo(change, who));
  }

  @Override
  public void enableDispatch(boolean enabled, String who) {
    mirrors.changeDispatch(() -> desk.enableDispatch(enabled, who));
    dispatcher.wake();
  }

  @Override
  public Dispatch dispatch() {
    return dispatcher.state();
  }

  @Override
  public List<Dispatch.Track> tracks() {
    return dispatcher.tracks().lastDay(around.now());
  }

  @Override
  public List<Run> runs(long before, int limit) {
    return store.runs(before, limit);
  }

  @Override
  public List<Change> changes(long before, int limit) {
    return store.changes(before, limit);
  }

  @Override
  public Optional<Planned> plan(long run) {
    return archive.plan(run, tools());
  }

  @Override
  public Optional<Case> inputs(long run) {
    Toolbox tools = tools();
    return archive.inputs(run, tools, tools.catalog.snapshot(), "{}");
  }

  @Override
  public Trial replay(long run, Control control) {
    Toolbox tools = tools();
    Providers providers = tools.catalog.snapshot();
    Case problem =
        archive
            .inputs(run, tools, providers, "{}")
            .map(Preparation::local)
            .orElseThrow(
                () ->
                    new InputException(
                        new Fault(
                            Place.NOWHERE,
                            "No inputs are stored for run " + run + ".",
                            "Choose a run from the history that got past reading its case.")));
    Optional<Planned> previous = archive.plan(store.previous(run), tools);
    return new Trial(problem, Preparation.plan(problem, previous, tools, providers, control));
  }

  @Override
  public Trial whatIf(@Nullable String caseJson, String strategyJson, Control control) {
    Setup setup = desk.setup();
    if (caseJson != null) {
      // A case that is tried out keeps its own strategy; the operators' fills in the rest.
      CaseSource source = new CaseSource(caseJson, null);
      JsonObject rest = setup.parts();
      source.strategy().keySet().forEach(rest::remove);
      setup = setup.withSource(source).withOverrides(rest);
    }
    JsonObject parts = Setup.merge(setup.parts(), Desk.edits(strategyJson));
    return preparation.trial(setup.withOverrides(parts), tools(), control);
  }

  @Override
  public AutoCloseable listen(Consumer<Event> listener) {
    return around.listen(listener);
  }

  private synchronized void stopWatching() {
    try {
      if (watch != null) {
        watch.close();
      }
    } catch (Exception e) {
      Surroundings.warn("The catalog kept a listener: " + e);
    }
    watch = null;
  }

  /** Hands every site back, ends the threads and closes the store. */
  @Override
  public void close() {
    stopWatching();
    dispatcher.stop();
    watcher.stop();
    cycle.stop();
    store.close();
  }
}
