package org.gridpact.shell;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.api.runtime.Status;
import org.gridpact.support.runtime.Names;
import org.gridpact.support.runtime.PartText;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Each public method is a command. Gogo prints what it returns, or the message that it throws. */
@Component(
    service = Commands.class,
    property = {
      "osgi.command.scope=gridpact",
      "osgi.command.function=status",
      "osgi.command.function=services",
      "osgi.command.function=use",
      "osgi.command.function=plan",
      "osgi.command.function=dispatch",
      "osgi.command.function=runs",
      "osgi.command.function=changes",
      "osgi.command.function=replay",
      "osgi.command.function=undo"
    })
public final class Commands {
  private static final String WHO = "shell";
  private static final int PAGE = 20;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Scheduler scheduler;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Catalog catalog;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, target = Names.RUNTIME_FAULT)
  private volatile @Nullable Fault fault;

  /** The state, the active plan, the strategy, the sites and the connectors. */
  public String status() {
    Fault known = fault;
    return Texts.status(scheduler()) + (known == null ? "" : "\nNot applied: " + known);
  }

  /** The installed providers; with a kind or a type, their settings too. */
  public String services(String... names) {
    Catalog current = catalog;
    if (current == null) {
      throw refusal("The engine is not running.", "Start the bundle org.gridpact.engine.");
    }
    String text = Texts.services(current, List.of(names));
    if (text.isEmpty()) {
      throw refusal(
          "Nothing installed is called " + String.join(" or ", names) + ".",
          "Try gridpact:services.");
    }
    return text;
  }

  /** Changes one part of the strategy: {@code use uncertainty gamma gamma=1.5}. */
  public String use(String... words) {
    if (words.length < 2) {
      throw refusal(
          "A part and a type are needed.",
          "Write gridpact:use PART TYPE [NAME=VALUE ...], or gridpact:use PART default.");
    }
    JsonObject edits = new JsonObject();
    String text = String.join(" ", List.of(words).subList(1, words.length));
    edits.add(words[0], PartText.parse(text, new Place("", 0, words[0])));
    return Texts.change(scheduler().changeStrategy(edits.toString(), WHO));
  }

  /** Plans now, and waits for the outcome. */
  public String plan() throws Exception {
    Scheduler current = scheduler();
    Semaphore news = new Semaphore(0);
    AutoCloseable listening = current.listen(event -> news.release());
    try (listening) {
      current.planNow(WHO);
      long end = System.nanoTime() + PATIENCE.toNanos();
      boolean waiting = true;
      while (waiting && current.status().state() == Status.State.PLANNING) {
        waiting =
            news.tryAcquire(end - System.nanoTime(), TimeUnit.NANOSECONDS)
                && end - System.nanoTime() > 0;
      }
    }
    return Texts.status(current);
  }

  /** Turns control of the equipment {@code on} or {@code off}. */
  public String dispatch(String... words) {
    String word = String.join(" ", words);
    if (!word.equals("on") && !word.equals("off")) {
      throw refusal(
          "\"" + word + "\" is neither on nor off.", "Write gridpact:dispatch on, or off.");
    }
    scheduler().enableDispatch(word.equals("on"), WHO);
    return "Dispatch is " + word + ".";
  }

  /** The latest runs. */
  public String runs() {
    return Texts.lines(
        scheduler().runs(Long.MAX_VALUE, PAGE).stream().map(Texts::run), "No runs yet.");
  }

  /** The latest changes. */
  public String changes() {
    return Texts.lines(
        scheduler().changes(Long.MAX_VALUE, PAGE).stream().map(Texts::change), "No changes yet.");
  }

  /** Plans a stored run again, and compares the cost. */
  public String replay(long run) {
    Plan plan = scheduler().replay(run, Control.NONE).plan();
    String then = scheduler().plan(run).map(old -> Texts.cost(old.plan())).orElse("no plan");
    return "Run " + run + " now gives " + Texts.cost(plan) + "; it gave " + then + ".";
  }

  /** Goes back to the strategy as it was before a change. */
  public String undo(long change) {
    return Texts.change(scheduler().undo(change, WHO));
  }

  private Scheduler scheduler() {
    Scheduler current = scheduler;
    if (current != null) {
      return current;
    }
    Fault known = fault;
    throw refusal(
        "The scheduler is not running.",
        known != null
            ? known.toString()
            : "Configure " + Names.RUNTIME_PID + " with a dataFolder.");
  }

  private static InputException refusal(String problem, String mend) {
    return new InputException(new Fault(Place.NOWHERE, problem, mend));
  }
}
