package org.gridpact.io.stamps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridpact.io.table.Names;
import org.gridpact.io.table.Row;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The stamps of a table's rows in the file's order, as one pass over it finds them. */
final class RowTimes {
  private static final int MOST_NOTES = 60;
  private static final int MOST_OFFSETS = 200;

  /** Wall-clock seconds where {@link #naive} says so, else instants. */
  long[] times = new long[64];

  /** The length that a row states for itself; null if none does. */
  int @Nullable [] lengths;

  /** Real seconds after the wall-clock time; null unless periods are counted from midnight. */
  int @Nullable [] elapsed;

  int size;
  final BitSet naive = new BitSet();

  /** Among all rows below the header, those that are read. */
  final BitSet used = new BitSet();

  /** The first rows without a stamp. */
  final List<Row> notes = new ArrayList<>();

  /** Offsets by instant, on both sides of each change. */
  final SortedMap<Long, Integer> offsets = new TreeMap<>();

  /** The first row with values but no stamp that stands between rows with one. */
  @Nullable Row strayRow;

  boolean datesOnly = true;

  private final Layout layout;
  private final String register;
  private @Nullable Row pending;
  private int ordinal;
  private int lastOffset = Stamp.NONE;

  RowTimes(Layout layout, String register) {
    this.layout = layout;
    this.register = register;
    layout.scan(this::add);
    if (lastOffset != Stamp.NONE && !naive.get(size - 1)) {
      offsets.put(times[size - 1], lastOffset);
    }
    times = Arrays.copyOf(times, size);
  }

  private boolean add(Row row) {
    int position = ordinal++;
    if (!layout.read(row)) {
      skip(row);
      return true;
    }
    if (!register.isEmpty() && Arrays.stream(row.cells()).noneMatch(register::equalsIgnoreCase)) {
      return true;
    }
    layout.sheet().checkWidth(row, layout.names().size());
    layout.sheet().checkRows(size + 1);
    strayRow = strayRow == null ? pending : strayRow;
    used.set(position);
    if (size == times.length) {
      times = Arrays.copyOf(times, Math.min(Limits.ROWS, size * 2));
    }
    Stamp start = layout.start;
    datesOnly &= start.clock == Stamp.NONE;
    if (start.offset == Stamp.NONE) {
      naive.set(size);
      times[size] = start.local();
    } else {
      times[size] = start.local() - start.offset;
      noteOffset(start.offset);
    }
    if (!layout.end.isEmpty()) {
      lengths = put(lengths, length(row));
    }
    if (layout.countsPeriods()) {
      elapsed = put(elapsed, layout.elapsed);
    }
    size++;
    return true;
  }

  private int[] put(int @Nullable [] values, int value) {
    int[] grown =
        values == null
            ? new int[times.length]
            : values.length < times.length ? Arrays.copyOf(values, times.length) : values;
    grown[size] = value;
    return grown;
  }

  private void noteOffset(int offset) {
    if (offset != lastOffset && offsets.size() < MOST_OFFSETS) {
      if (lastOffset != Stamp.NONE && !naive.get(size - 1)) {
        offsets.put(times[size - 1], lastOffset);
      }
      offsets.put(times[size], offset);
    }
    lastOffset = offset;
  }

  private void skip(Row row) {
    boolean hasValues =
        row.filled() >= 2
            && !row.isRemark()
            && Arrays.stream(row.cells()).noneMatch(Names::isSummary);
    if (hasValues
        && Header.looksDated(layout.dateCell(row))
        && row.width() * 2 > layout.names().size()) {
      throw Faults.of(
          layout.sheet().place(row.line(), layout.timeNames().get(0)),
          Words.quote(layout.stampText(row)) + " is not a time.",
          "Write it like the other rows, or like 2026-06-15T13:00+02:00.");
    }
    if (notes.size() < MOST_NOTES) {
      notes.add(row);
    }
    if (hasValues
        && size > 0
        && pending == null
        && !layout.names().contains(row.cell(row.width() - 1))) {
      pending = row;
    }
  }

  /** On the wall clock, unless both ends have an offset. */
  private int length(Row row) {
    Stamp start = layout.start;
    Stamp end = layout.end;
    boolean dated = end.day != Stamp.NONE;
    end.day = dated ? end.day : start.day;
    long seconds = end.local() - start.local();
    if (start.offset != Stamp.NONE && end.offset != Stamp.NONE) {
      seconds -= end.offset - start.offset;
    }
    if (end.clock == Stamp.NONE) {
      // A range of dates includes its last day; the next row cuts it short if it does not.
      seconds += Stamp.DAY;
    } else if (seconds <= 0 && seconds > -3600 && (dated || start.clock > 0)) {
      // The clocks went back within the row.
      seconds += 3600;
    } else if (seconds <= 0 && seconds > -Stamp.DAY) {
      seconds += Stamp.DAY;
    }
    if (seconds <= 0) {
      throw Faults.of(
          layout.sheet().place(row.line(), layout.timeNames().get(0)),
          "The row from " + Words.quote(layout.stampText(row)) + " ends before it starts.",
          "Mend its end, or set \"dates\".");
    }
    // An end such as 00:14 or 00:14:59 is the last minute or second inside.
    seconds += seconds % 60 == 59 ? 1 : seconds % 300 == 240 && seconds > 240 ? 60 : 0;
    return (int) Math.min(seconds, Integer.MAX_VALUE);
  }
}
