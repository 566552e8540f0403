package org.gridpact.runtime.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Run;
import org.jspecify.annotations.Nullable;

/** The runs, changes and settings of one data folder. Thread-safe; every write is durable. */
public final class Store implements AutoCloseable {
  /**
   * What is kept with a run.
   *
   * @param horizonStart of its plan
   * @param previous the run whose plan it stayed close to; 0 for none
   * @param lastChange the newest change that it saw
   */
  public record Papers(
      @Nullable Packed inputs,
      @Nullable Packed plan,
      Instant horizonStart,
      long previous,
      long lastChange) {}

  /** How long runs are kept, and how large the file may grow. Changes are kept for good. */
  public record Retention(Duration age, long bytes) {}

  private static final String PLANNED = "outcome = 'PLANNED'";

  private final Database database;

  /** Opens the folder's store, or makes one. */
  public Store(Path folder) {
    database = new Database(folder);
  }

  public Optional<String> setting(String name) {
    return first(
        database.query("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), name));
  }

  public void put(String name, String value) {
    database.update("INSERT OR REPLACE INTO setting VALUES (?, ?)", name, value);
  }

  /**
   * Records a change and the settings that it makes, as one.
   *
   * @param change its id is ignored
   * @param undo what {@link #undoOf} gives back
   */
  public Change add(Change change, String undo, Map<String, String> settings) {
    return database.atomically(
        () -> {
          settings.forEach(this::put);
          database.update(
              "INSERT INTO change VALUES (NULL, ?, ?, ?, ?, ?, ?, NULL, ?)",
              change.time().toEpochMilli(),
              change.who(),
              change.subject().name(),
              change.before(),
              change.after(),
              change.costBefore(),
              undo);
          return changes(Long.MAX_VALUE, 1).get(0);
        });
  }

  /** Records a run, whose id is ignored, and drops the runs that retention no longer keeps. */
  public Run add(Run run, Papers papers, Retention retention) {
    return database.atomically(
        () -> {
          database.update(
              "INSERT INTO run VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
              run.started().toEpochMilli(),
              run.took().toMillis(),
              run.trigger(),
              run.outcome().name(),
              run.strategy(),
              run.objective(),
              run.message(),
              papers.horizonStart().toEpochMilli(),
              papers.previous());
          Run stored = runs(Long.MAX_VALUE, 1).get(0);
          database.update(
              "INSERT INTO document VALUES (?, ?, ?)",
              stored.id(),
              bytes(papers.inputs()),
              bytes(papers.plan()));
          if (run.objective() != null) {
            price(run.objective(), papers.lastChange());
          }
          prune(stored, retention);
          return stored;
        });
  }

  /** A change that another replaced before any plan came of it never gets a cost. */
  private void price(double objective, long lastChange) {
    for (Change.Subject subject : List.of(Change.Subject.STRATEGY, Change.Subject.CASE)) {
      database.update(
          """
          UPDATE change SET cost_after = ? WHERE cost_after IS NULL
            AND id = (SELECT max(id) FROM change WHERE subject = ? AND id <= ?)""",
          objective,
          subject.name(),
          lastChange);
    }
  }

  private void prune(Run newest, Retention retention) {
    long active = latestPlanned(Instant.MAX).map(Run::id).orElse(0L);
    long activeStart = database.number("SELECT horizon_ms FROM run WHERE id = ?", active);
    // A replan within the active plan's first period takes its state from this one.
    long base = latestPlanned(Instant.ofEpochMilli(activeStart)).map(Run::id).orElse(0L);
    String spare = "id NOT IN (%d, %d, %d)".formatted(active, base, newest.id());
    database.update(
        "DELETE FROM run WHERE started_ms < ? AND " + spare,
        newest.started().minus(retention.age()).toEpochMilli());
    int dropped = 1;
    while (dropped > 0 && usedBytes() > retention.bytes()) {
      dropped =
          database.update(
              "DELETE FROM run WHERE id = (SELECT min(id) FROM run WHERE " + spare + ")");
    }
  }

  private long usedBytes() {
    return (database.number("PRAGMA page_count") - database.number("PRAGMA freelist_count"))
        * database.number("PRAGMA page_size");
  }

  /** The newest run with a plan whose horizon starts before the given time. */
  public Optional<Run> latestPlanned(Instant startsBefore) {
    long limit = startsBefore.equals(Instant.MAX) ? Long.MAX_VALUE : startsBefore.toEpochMilli();
    return first(
        database.query(
            "SELECT * FROM run WHERE " + PLANNED + " AND horizon_ms < ? ORDER BY id DESC LIMIT 1",
            Store::readRun,
            limit));
  }

  public Optional<Run> run(long id) {
    return first(database.query("SELECT * FROM run WHERE id = ?", Store::readRun, id));
  }

  public List<Run> runs(long before, int limit) {
    return database.query(
        "SELECT * FROM run WHERE id < ? ORDER BY id DESC LIMIT ?",
        Store::readRun,
        before,
        Math.max(0, limit));
  }

  /** The run whose plan this one stayed close to; 0 for none. */
  public long previous(long run) {
    return database.number("SELECT previous FROM run WHERE id = ?", run);
  }

  public Optional<Packed> inputs(long run) {
    return document("SELECT inputs FROM document WHERE run = ? AND inputs IS NOT NULL", run);
  }

  public Optional<Packed> plan(long run) {
    return document("SELECT plan FROM document WHERE run = ? AND plan IS NOT NULL", run);
  }

  private Optional<Packed> document(String sql, long run) {
    return first(database.query(sql, row -> new Packed(row.getBytes(1)), run));
  }

  public List<Change> changes(long before, int limit) {
    return database.query(
        "SELECT * FROM change WHERE id < ? ORDER BY id DESC LIMIT ?",
        Store::readChange,
        before,
        Math.max(0, limit));
  }

  /** What was recorded for undoing a change of strategy. */
  public Optional<String> undoOf(long change) {
    return first(
        database.query(
            "SELECT undo FROM change WHERE id = ? AND subject = 'STRATEGY'",
            row -> row.getString(1),
            change));
  }

  private static Run readRun(ResultSet row) throws SQLException {
    return new Run(
        row.getLong("id"),
        Instant.ofEpochMilli(row.getLong("started_ms")),
        Duration.ofMillis(row.getLong("took_ms")),
        row.getString("cause"),
        Run.Outcome.valueOf(row.getString("outcome")),
        row.getString("strategy"),
        money(row, "objective"),
        row.getString("message"));
  }

  private static Change readChange(ResultSet row) throws SQLException {
    return new Change(
        row.getLong("id"),
        Instant.ofEpochMilli(row.getLong("time_ms")),
        row.getString("who"),
        Change.Subject.valueOf(row.getString("subject")),
        row.getString("old"),
        row.getString("new"),
        money(row, "cost_before"),
        money(row, "cost_after"));
  }

  private static @Nullable Double money(ResultSet row, String column) throws SQLException {
    double value = row.getDouble(column);
    return row.wasNull() ? null : value;
  }

  private static byte @Nullable [] bytes(@Nullable Packed packed) {
    return packed == null ? null : packed.bytes;
  }

  private static <T> Optional<T> first(List<T> rows) {
    return rows.stream().findFirst();
  }

  @Override
  public void close() {
    database.close();
  }
}
