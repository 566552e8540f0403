package org.gridpact.io.stamps;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.gridpact.api.InputException;
import org.gridpact.io.table.Row;
import org.gridpact.io.text.Faults;
import org.jspecify.annotations.Nullable;

/** The instants of a table's rows, sorted and distinct, and which row of the file goes where. */
public final class Timeline {
  private static final int INDEX_BITS = 23;

  private final Layout layout;
  private final RowTimes rows;
  private final ZoneId zone;
  private final String zoneSource;
  private final boolean ending;
  private final List<String> warnings = new ArrayList<>();

  /** Per row of the file, its place in {@link #instants} or -1; null if that is the same. */
  private int @Nullable [] places;

  private long[] instants;
  private final Spacing spacing;
  private @Nullable Spans intervals;
  private @Nullable Spans events;
  private boolean guessedRepeat;

  /**
   * Reads the stamps. Text options may be empty.
   *
   * @param fallback the zone if neither the user nor the file names one
   */
  public Timeline(
      Layout layout, String register, String stamps, @Nullable ZoneId stated, ZoneId fallback) {
    this.layout = layout;
    this.rows = new RowTimes(layout, register);
    ZoneId named = layout.zone();
    zone = stated != null ? stated : named != null ? named : fallback;
    zoneSource = stated != null ? "as set" : named != null ? "as the file says" : "";
    ending =
        rows.lengths == null
            && !layout.countsPeriods()
            && (stamps.isEmpty()
                ? layout.stampsAreEnds() && !rows.datesOnly
                : stamps.equals("end"));
    instants = rows.times;
    if (!rows.naive.isEmpty()) {
      resolve();
    }
    sort();
    if (instants.length == 0) {
      throw Faults.of(
          layout.sheet().place(0, ""),
          "No row has a time that exists in " + zone + ".",
          "Set \"zone\" to the file's.");
    }
    spacing = new Spacing(instants, zone, rows.datesOnly ? Stamp.DAY : 3600);
    if (rows.strayRow != null) {
      warnings.add(
          layout.sheet().place(rows.strayRow.line(), "")
              + ": The row has no time and is passed over.");
    }
  }

  private void resolve() {
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < instants.length; i++) {
      rises += instants[i] > instants[i - 1] ? 1 : 0;
      falls += instants[i] < instants[i - 1] ? 1 : 0;
    }
    boolean ordered = Math.min(rises, falls) <= Math.max(1, instants.length / 8);
    boolean backwards = ordered && falls > rises;
    WallClock clock = new WallClock(zone, ending);
    for (int k = 0; k < instants.length; k++) {
      int i = backwards ? instants.length - 1 - k : k;
      if (!rows.naive.get(i)) {
        continue;
      }
      long local = instants[i];
      guessedRepeat |= !ordered && clock.repeats(local);
      long change = ending ? clock.goesBackAt(local) : WallClock.SKIPPED;
      instants[i] =
          change != WallClock.SKIPPED && comesAgain(i, backwards ? -1 : 1)
              ? change
              : clock.instant(local, ordered);
      if (instants[i] != WallClock.SKIPPED) {
        instants[i] += rows.elapsed == null ? 0 : rows.elapsed[i];
        trueLength(i, local);
      }
    }
    if (guessedRepeat) {
      warnings.add(
          layout.sheet().name()
              + ": The rows are unsorted and have no offsets, so in the hour that the clocks repeat, the upper row is taken as the earlier.");
    }
  }

  private boolean comesAgain(int row, int direction) {
    for (int i = row + direction;
        i >= 0 && i < instants.length && Math.abs(i - row) <= 3600;
        i += direction) {
      if (instants[i] == instants[row]) {
        return true;
      }
    }
    return false;
  }

  /** A row of several hours on the wall clock is longer or shorter if the clocks change in it. */
  private void trueLength(int row, long local) {
    int[] lengths = rows.lengths;
    if (lengths != null && row < lengths.length && lengths[row] > 3600) {
      long end =
          LocalDateTime.ofEpochSecond(local + lengths[row], 0, ZoneOffset.UTC)
              .atZone(zone)
              .toEpochSecond();
      lengths[row] = (int) Math.max(1, Math.min(Integer.MAX_VALUE, end - instants[row]));
    }
  }

  private void sort() {
    boolean sorted = instants.length == 0 || instants[0] != WallClock.SKIPPED;
    for (int i = 1; i < instants.length && sorted; i++) {
      sorted = instants[i] > instants[i - 1];
    }
    if (sorted) {
      return;
    }
    // Each instant carries its row in its low bits, so that one sort in place orders both.
    int count = 0;
    for (int i = 0; i < instants.length; i++) {
      if (instants[i] != WallClock.SKIPPED) {
        instants[count++] = instants[i] << INDEX_BITS | i;
      }
    }
    Arrays.sort(instants, 0, count);
    int[] byRow = new int[rows.size];
    Arrays.fill(byRow, -1);
    int distinct = 0;
    for (int k = 0; k < count; k++) {
      long instant = instants[k] >> INDEX_BITS;
      int row = (int) (instants[k] & (1 << INDEX_BITS) - 1);
      if (distinct == 0 || instants[distinct - 1] != instant) {
        instants[distinct++] = instant;
      }
      byRow[row] = distinct - 1;
    }
    places = byRow;
    instants = distinct == instants.length ? instants : Arrays.copyOf(instants, distinct);
    rows.times = instants;
  }

  /** Hands over the rows that are read, in the file's order. */
  public void scan(Consumer<Row> visitor) {
    int[] ordinal = {0};
    layout.scan(
        row -> {
          if (rows.used.get(ordinal[0]++)) {
            visitor.accept(row);
          }
          return true;
        });
  }

  /** The row with this number among those that are read. It takes a pass over the file. */
  public Row row(int index) {
    List<Row> found = new ArrayList<>();
    int[] count = {0};
    scan(
        row -> {
          if (count[0]++ == index) {
            found.add(row);
          }
        });
    if (found.isEmpty()) {
      throw changed();
    }
    return found.get(0);
  }

  /** The fault for a file that is no longer what the first pass saw. */
  public InputException changed() {
    return Faults.of(
        layout.sheet().place(0, ""),
        "The file changed while it was read.",
        "Try again once it is whole.");
  }

  /** How many rows of the file are read. */
  public int rowCount() {
    return rows.size;
  }

  /** Whether each row has a place of its own, in the file's order. */
  public boolean inOrder() {
    return places == null;
  }

  /** Where a row of the file stands in time; -1 if the clocks skip its stamp. */
  public int place(int row) {
    return places == null ? row : places[row];
  }

  /** Rows that each last as long as they say, or else one step. */
  public Spans intervals() {
    if (intervals == null) {
      int[] seconds = spacing.steps(ending);
      int[] stated = rows.lengths;
      for (int row = 0; stated != null && row < Math.min(stated.length, rows.size); row++) {
        int place = place(row);
        if (place >= 0 && stated[row] > 0) {
          long room =
              place + 1 < instants.length
                  ? instants[place + 1] - instants[place]
                  : Integer.MAX_VALUE;
          seconds[place] = (int) Math.min(stated[row], room);
        }
      }
      intervals = new Spans(instants, seconds, ending);
    }
    return intervals;
  }

  /** Rows that each last until the next. */
  public Spans events() {
    if (events == null) {
      events = new Spans(instants, spacing.untilNext(ending), ending);
    }
    return events;
  }

  /** Stretches from each stamp to the next, whatever the stamps are called. */
  public Spans readings() {
    return ending ? new Spans(instants, spacing.untilNext(false), false) : events();
  }

  /** How many different instants there are. */
  public int size() {
    return instants.length;
  }

  public long spanSeconds() {
    return instants[instants.length - 1] - instants[0];
  }

  /** Whether the rows state their ends or keep a step. */
  public boolean regular() {
    return rows.lengths != null || spacing.regular;
  }

  public int usualSeconds() {
    return spacing.usual;
  }

  public boolean ending() {
    return ending;
  }

  /** The zone in which stamps without an offset were read. */
  public ZoneId zone() {
    return zone;
  }

  /** Why that zone; empty if it is only the fallback. */
  public String zoneSource() {
    return zoneSource;
  }

  public boolean needsZone() {
    return !rows.naive.isEmpty();
  }

  /** Offsets that the stamps carry, by instant, on both sides of each change. */
  public SortedMap<Long, Integer> offsets() {
    return rows.offsets;
  }

  /** The first rows below the header that have no stamp. */
  public List<Row> notes() {
    return rows.notes;
  }

  public List<String> warnings() {
    return warnings;
  }
}
