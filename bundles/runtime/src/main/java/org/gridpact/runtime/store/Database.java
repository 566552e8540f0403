package org.gridpact.runtime.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.jdbc4.JDBC4Connection;

/** One connection to the SQLite file, which this process alone uses. Thread-safe. */
final class Database implements AutoCloseable {
  /** Reads one row. */
  @FunctionalInterface
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Entry n takes a store from schema version n to n + 1. Add entries; never change one. */
  private static final List<List<String>> MIGRATIONS =
      List.of(
          List.of(
              "CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
              """
              CREATE TABLE run (id INTEGER PRIMARY KEY AUTOINCREMENT, started_ms INTEGER NOT NULL,
                took_ms INTEGER NOT NULL, cause TEXT NOT NULL, outcome TEXT NOT NULL,
                strategy TEXT NOT NULL, objective REAL, message TEXT NOT NULL,
                horizon_ms INTEGER NOT NULL, previous INTEGER NOT NULL)""",
              """
              CREATE TABLE document (run INTEGER PRIMARY KEY REFERENCES run ON DELETE CASCADE,
                inputs BLOB, plan BLOB)""",
              """
              CREATE TABLE change (id INTEGER PRIMARY KEY AUTOINCREMENT, time_ms INTEGER NOT NULL,
                who TEXT NOT NULL, subject TEXT NOT NULL, old TEXT NOT NULL, new TEXT NOT NULL,
                cost_before REAL, cost_after REAL, undo TEXT NOT NULL)"""));

  private final Path file;
  private final FileChannel lock;
  private final Connection connection;

  Database(Path folder) {
    file = folder.resolve("gridpact.db");
    lock = lock(folder);
    try {
      // Not through DriverManager, which would keep this bundle's class loader for good.
      String uri = file.toUri().toString();
      connection = new JDBC4Connection("jdbc:sqlite:" + uri, uri, new Properties());
    } catch (SQLException e) {
      unlock(lock);
      throw failure(e);
    }
    try {
      migrate();
    } catch (StoreException e) {
      close();
      throw e;
    }
  }

  private static FileChannel lock(Path folder) {
    try {
      Files.createDirectories(folder);
      FileChannel channel =
          FileChannel.open(
              folder.resolve("gridpact.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (tryLock(channel)) {
        return channel;
      }
      unlock(channel);
      throw new StoreException(
          "Another scheduler uses the data folder "
              + folder
              + ". Stop it, or choose another folder.",
          null);
    } catch (IOException e) {
      throw new StoreException(
          "The data folder " + folder + " cannot be written (" + e + "). Choose another.", e);
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static void unlock(FileChannel channel) {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void migrate() {
    int version = (int) number("PRAGMA user_version");
    if (version > MIGRATIONS.size()) {
      throw new StoreException(
          "The store %s has schema version %d, and this Gridpact knows %d. Upgrade Gridpact, or choose another data folder."
              .formatted(file, version, MIGRATIONS.size()),
          null);
    }
    run("PRAGMA busy_timeout = 5000");
    run("PRAGMA journal_mode = WAL");
    // FULL makes a commit outlast a power cut, not just the end of the process.
    run("PRAGMA synchronous = FULL");
    run("PRAGMA journal_size_limit = 8000000");
    run("PRAGMA foreign_keys = ON");
    if (version < MIGRATIONS.size()) {
      atomically(
          () -> {
            MIGRATIONS.stream().skip(version).flatMap(List::stream).forEach(this::run);
            run("PRAGMA user_version = " + MIGRATIONS.size());
            return true;
          });
    }
  }

  /** Does all of the work, durably, or none of it. */
  synchronized <T> T atomically(Supplier<T> work) {
    run("BEGIN IMMEDIATE");
    boolean committed = false;
    try {
      T result = work.get();
      run("COMMIT");
      committed = true;
      return result;
    } finally {
      if (!committed) {
        rollBack();
      }
    }
  }

  private void rollBack() {
    try {
      run("ROLLBACK");
    } catch (StoreException e) {
      // After a full disk SQLite has rolled back by itself, and the first failure says more.
      System.getLogger(Database.class.getName()).log(System.Logger.Level.DEBUG, e.getMessage());
    }
  }

  private synchronized void run(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Returns the number of rows changed. */
  synchronized int update(String sql, @Nullable Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      return statement.executeUpdate();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  synchronized <T> List<T> query(String sql, Row<T> reader, @Nullable Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      List<T> found = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          found.add(reader.read(rows));
        }
      }
      return found;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** The first column of the first row; 0 if there is none. */
  long number(String sql, @Nullable Object... values) {
    return query(sql, row -> row.getLong(1), values).stream().findFirst().orElse(0L);
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int k = 0; k < values.length; k++) {
      statement.setObject(k + 1, values[k]);
    }
  }

  private StoreException failure(SQLException cause) {
    return new StoreException(
        "The store %s failed: %s. Check the disk; if the file is damaged, move it away to start afresh."
            .formatted(file, cause.getMessage()),
        cause);
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failure(e);
    } finally {
      unlock(lock);
    }
  }
}
