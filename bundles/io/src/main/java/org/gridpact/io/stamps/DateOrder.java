package org.gridpact.io.stamps;

import org.gridpact.io.table.Row;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds out whether 01/02/2026 is in January or in February, or says that the file cannot tell. */
final class DateOrder {
  private final Layout layout;

  /** Per order: the earliest and the latest time. */
  private final long[] first = {Long.MAX_VALUE, Long.MAX_VALUE};

  private final long[] last = {Long.MIN_VALUE, Long.MIN_VALUE};
  private @Nullable Boolean monthFirst;
  private @Nullable Row doubtful;
  private boolean withinDays;

  private DateOrder(Layout layout) {
    this.layout = layout;
  }

  static boolean monthFirst(Layout layout) {
    DateOrder order = new DateOrder(layout);
    if (layout.firstRows().stream().allMatch(order::startsWithYear)) {
      return false;
    }
    layout.scan(order::weigh);
    return order.decide();
  }

  private boolean startsWithYear(Row row) {
    return layout.parser.dated(layout.dateCell(row)) && layout.parser.orderMark == 0;
  }

  private boolean weigh(Row row) {
    boolean[] reads = new boolean[2];
    long[] starts = new long[2];
    for (int order = 0; order < 2; order++) {
      layout.parser.monthFirst = order == 1;
      reads[order] = !layout.dateCell(row).isEmpty() && layout.read(row);
      if (reads[order]) {
        starts[order] = layout.start.local();
        first[order] = Math.min(first[order], starts[order]);
        last[order] =
            Math.max(
                last[order], layout.end.day == Stamp.NONE ? starts[order] : layout.end.local());
        withinDays |= layout.start.clock > 0 || layout.elapsed > 0;
      }
    }
    if (reads[0] != reads[1]) {
      monthFirst = reads[1];
    } else if (reads[0] && starts[0] != starts[1] && doubtful == null) {
      doubtful = row;
    }
    return monthFirst == null;
  }

  private boolean decide() {
    Row row = doubtful;
    if (monthFirst != null) {
      return monthFirst;
    }
    long dayFirstSpan = last[0] - first[0];
    long monthFirstSpan = last[1] - first[1];
    // Nobody writes the month first with points.
    if (row == null
        || layout.parser.dated(layout.dateCell(row)) && layout.parser.orderMark == '.') {
      return row == null && monthFirstSpan < dayFirstSpan;
    }
    // Hours run on from one day into the next, not into the next month.
    if (withinDays
        && Math.abs(dayFirstSpan - monthFirstSpan) > 20L * Stamp.DAY
        && Math.min(dayFirstSpan, monthFirstSpan) < 14L * Stamp.DAY) {
      return monthFirstSpan < dayFirstSpan;
    }
    throw Faults.of(
        layout.sheet().place(row.line(), layout.timeNames().get(0)),
        "In "
            + Words.quote(layout.dateCell(row))
            + ", the day or the month may come first, and the file does not tell.",
        "Set \"dates\" to \"day-first\" or \"month-first\".");
  }
}
