package org.gridpact.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.jdbc4.JDBC4Connection;

class StoreTest {
  private static final Instant START = Instant.parse("2026-06-15T00:00:00Z");
  private static final Store.Retention AMPLE = new Store.Retention(Duration.ofDays(30), 1L << 30);

  @TempDir Path folder;

  private static Run add(
      Store store,
      int day,
      Double objective,
      String text,
      long lastChange,
      Store.Retention retention) {
    Instant time = START.plus(Duration.ofDays(day));
    Run.Outcome outcome = objective == null ? Run.Outcome.FAILED : Run.Outcome.PLANNED;
    Packed packed = Packed.of(out -> out.write(text));
    return store.add(
        new Run(0, time, Duration.ofMillis(1500), "clock", outcome, "{}", objective, ""),
        new Store.Papers(packed, objective == null ? null : packed, time, 0, lastChange),
        retention);
  }

  private static Change change(Store store, String who) {
    return store.add(
        new Change(0, START, who, Change.Subject.STRATEGY, "a", "b", 7.0, null),
        "{}",
        Map.of("strategy", who));
  }

  private static List<Long> ids(Store store) {
    return store.runs(Long.MAX_VALUE, 1000).stream().map(Run::id).toList();
  }

  @Test
  void whatWasStoredComesBackWordForWord() {
    Path odd = folder.resolve("a b?c=d#é%20");
    String text = "Zürich'); DROP TABLE run; -- ☀";
    Run run;
    Change change;
    try (Store store = new Store(odd)) {
      run = add(store, 0, -12.5, text, 0, AMPLE);
      change = change(store, text);
    }
    assertThat(odd.resolve("gridpact.db")).exists();
    try (Store store = new Store(odd)) {
      assertThat(store.latestPlanned(Instant.MAX)).hasValue(run);
      assertThat(store.plan(run.id()).orElseThrow().text()).isEqualTo(text);
      assertThat(store.changes(Long.MAX_VALUE, 5)).containsExactly(change);
      assertThat(store.setting("strategy")).hasValue(text);
    }
  }

  @Test
  void aChangeThatFailsHalfwayLeavesNoSetting() {
    try (Store store = new Store(folder)) {
      Change broken = new Change(0, START, null, Change.Subject.STRATEGY, "a", "b", null, null);
      assertThatThrownBy(() -> store.add(broken, "", Map.of("strategy", "new")))
          .isInstanceOf(StoreException.class);
      assertThat(store.setting("strategy")).isEmpty();
      assertThat(change(store, "me").id()).isEqualTo(1);
    }
  }

  @Test
  void oldRunsGoButNeverTheActivePlanOrTheOneBeforeIt() {
    try (Store store = new Store(folder)) {
      for (int day = 0; day < 4; day++) {
        add(store, day, 1.0, "plan", 0, AMPLE);
      }
      add(store, 4, null, "inputs", 0, AMPLE);
      add(store, 90, null, "inputs", 0, AMPLE);
      assertThat(ids(store)).containsExactly(6L, 4L, 3L);
      assertThat(store.inputs(1)).isEmpty();
    }
  }

  @Test
  void theFileStopsGrowingAtItsLimit() throws IOException {
    Random random = new Random(1);
    try (Store store = new Store(folder)) {
      for (int run = 0; run < 60; run++) {
        byte[] noise = new byte[50_000];
        random.nextBytes(noise);
        add(
            store,
            0,
            1.0,
            Base64.getEncoder().encodeToString(noise),
            0,
            new Store.Retention(Duration.ofDays(30), 1_000_000));
      }
      assertThat(ids(store)).startsWith(60L, 59L).hasSizeBetween(5, 10);
    }
    assertThat(Files.size(folder.resolve("gridpact.db"))).isLessThan(1_200_000);
  }

  @Test
  void onlyTheChangeThatAPlanCameOfGetsItsCost() {
    try (Store store = new Store(folder)) {
      change(store, "replaced at once");
      long planned = change(store, "planned").id();
      change(store, "made during the run");
      add(store, 0, 5.0, "", planned, AMPLE);
      add(store, 0, 6.0, "", planned, AMPLE);
      assertThat(store.changes(Long.MAX_VALUE, 5).stream().map(Change::costAfter))
          .containsExactly(null, 5.0, null);
    }
  }

  @Test
  void refusesASecondUser() {
    try (Store first = new Store(folder)) {
      assertThatThrownBy(() -> new Store(folder)).hasMessageContaining("Another scheduler");
    }
    new Store(folder).close();
  }

  @Test
  void leavesANewerOrDamagedStoreAlone() throws Exception {
    Path file = folder.resolve("gridpact.db");
    try (Connection newer =
        new JDBC4Connection("jdbc:sqlite:" + file, file.toString(), new Properties())) {
      newer.createStatement().execute("PRAGMA user_version = 99");
    }
    assertThatThrownBy(() -> new Store(folder)).hasMessageContaining("schema version 99");
    String junk = "This is no database. ".repeat(100);
    Files.writeString(file, junk);
    assertThatThrownBy(() -> new Store(folder)).hasMessageContaining("move it away");
    assertThat(file).hasContent(junk);
  }
}
