package org.gridpact.runtime.cycle;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Event;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.store.Store;
import org.gridpact.support.runtime.Names;
import org.gridpact.support.runtime.PartText;
import org.jspecify.annotations.Nullable;

/**
 * Takes every change, whichever way it comes in: checks it, stores it, then starts a run. Callers
 * that change the case or the strategy hold this object's monitor. Reading needs none, nor does the
 * dispatch switch, which must never wait for a provider.
 */
final class Desk {
  /** Starts a run once a change is made. */
  interface Gate {
    /** Makes the change, and sees to it that no plan from before it becomes active afterwards. */
    Change pass(String trigger, Supplier<Change> change);
  }

  private static final String STRATEGY = "strategy";
  private static final String DISPATCH = "dispatch";
  private static final String SENT_CASE = "case.sent";
  private static final String FILE_PATH = "case.file";
  private static final String FILE_TEXT = "case.file.text";
  private static final Place REQUEST = new Place("strategy", 0, "");

  private final Store store;
  private final Archive archive;
  private final Surroundings around;
  private final Checker checker;
  private final Gate gate;
  private volatile Setup setup;
  private volatile boolean dispatch;

  /** The strategy with its defaults, and the setup for which it holds. */
  private record Resolved(Setup setup, String strategy) {}

  private volatile @Nullable Resolved resolved;

  Desk(Store store, Archive archive, Surroundings around, Supplier<Toolbox> toolbox, Gate gate) {
    this.store = store;
    this.archive = archive;
    this.around = around;
    checker = new Checker(around, toolbox);
    this.gate = gate;
    dispatch = Boolean.parseBoolean(store.setting(DISPATCH).orElse("false"));
    Path file = around.tuning().caseFile();
    String sent = store.setting(SENT_CASE).orElse("");
    CaseSource source = null;
    if (!sent.isEmpty()) {
      source = new CaseSource(sent, null);
    } else if (file != null) {
      source = new CaseSource(store.setting(FILE_TEXT).orElse(""), file);
    }
    setup =
        new Setup(
            source,
            store.setting(STRATEGY).orElse("{}"),
            store.changes(Long.MAX_VALUE, 1).stream().mapToLong(Change::id).sum());
  }

  boolean dispatch() {
    return dispatch;
  }

  Setup setup() {
    return setup;
  }

  /** The strategy of the next run, with defaults if the case has been read since it changed. */
  String strategy() {
    Setup current = setup;
    Resolved known = resolved;
    return known != null && known.setup().lastChange() == current.lastChange()
        ? known.strategy()
        : current.writtenStrategy();
  }

  /** Notes what a setup's strategy came to. */
  void resolve(Setup read, String strategy) {
    if (read.lastChange() == setup.lastChange()) {
      resolved = new Resolved(read, strategy);
    }
  }

  /** The parts that a request names. */
  static JsonObject edits(String json) {
    JsonObject edits = PartText.object(json, REQUEST);
    List<String> known = Stream.of(Strategy.Part.values()).map(Strategy.Part::key).toList();
    for (String key : edits.keySet()) {
      if (!known.contains(key)) {
        throw new InputException(
            new Fault(
                new Place(REQUEST.file(), 0, key),
                "\"" + key + "\" is not a part of a strategy.",
                "The parts are " + String.join(", ", known) + "."));
      }
    }
    return edits;
  }

  Change changeStrategy(JsonObject edits, String who) {
    return setStrategy(Setup.merge(setup.parts(), edits), who);
  }

  Change undo(long change, String who) {
    String before =
        store
            .undoOf(change)
            .orElseThrow(
                () ->
                    new InputException(
                        new Fault(
                            Place.NOWHERE,
                            "There is no change of strategy with the id " + change + ".",
                            "Take an id from the history.")));
    return setStrategy(edits(before), who);
  }

  private Change setStrategy(JsonObject parts, String who) {
    Setup next = setup.withOverrides(parts);
    String after = checker.strategy(setup, next);
    Change change = draft(who, Change.Subject.STRATEGY, strategy(), after);
    return commit(change, next, Map.of(STRATEGY, next.overrides()), after);
  }

  void replaceCase(String json, String who) {
    CaseSource source = new CaseSource(json, null);
    Setup next = setup.withSource(source);
    String strategy = checker.all(next);
    commit(caseChange(source, who), next, Map.of(SENT_CASE, json), strategy);
  }

  /**
   * Takes the case file if it is another than last time, or its text is. So whichever changed last,
   * the file or the case that was sent, is planned. A malformed file is taken too: the run says why
   * it cannot be read.
   */
  void offerFile(Path file, String text) {
    String path = file.toString();
    if (setup.source() != null
        && store.setting(FILE_PATH).equals(Optional.of(path))
        && store.setting(FILE_TEXT).equals(Optional.of(text))) {
      return;
    }
    CaseSource source = new CaseSource(text, file);
    Setup next = setup.withSource(source);
    commit(
        caseChange(source, Names.FROM_FILE + file.getFileName()),
        next,
        Map.of(SENT_CASE, "", FILE_PATH, path, FILE_TEXT, text),
        next.writtenStrategy());
  }

  private Change caseChange(CaseSource source, String who) {
    CaseSource old = setup.source();
    String before = old == null || old.text().isEmpty() ? "" : old.name();
    return draft(who, Change.Subject.CASE, before, source.name());
  }

  /** Needs no new run, and so cancels none. */
  void enableDispatch(boolean enabled, String who) {
    if (enabled != dispatch) {
      String after = String.valueOf(enabled);
      Change change = draft(who, Change.Subject.DISPATCH, String.valueOf(dispatch), after);
      store.add(change, "", Map.of(DISPATCH, after));
      dispatch = enabled;
      announce("Dispatch was turned " + (enabled ? "on" : "off") + " by " + who + ".");
    }
  }

  private Change draft(String who, Change.Subject subject, String before, String after) {
    Double cost = archive.active().map(active -> active.plan().objective()).orElse(null);
    return new Change(0, around.now(), who, subject, before, after, cost, null);
  }

  private Change commit(Change draft, Setup next, Map<String, String> settings, String strategy) {
    String trigger = draft.subject().name().toLowerCase(Locale.ROOT) + " changed by " + draft.who();
    Change change =
        gate.pass(
            trigger,
            () -> {
              Change stored = store.add(draft, setup.overrides(), settings);
              Setup made = new Setup(next.source(), next.overrides(), stored.id());
              setup = made;
              resolved = new Resolved(made, strategy);
              return stored;
            });
    announce("The " + trigger.replaceFirst(" changed", " was changed") + ".");
    return change;
  }

  private void announce(String sentence) {
    around.tell(Event.Kind.CHANGE, sentence, Map.of());
  }
}
