package org.gridpact.io.stamps;

import java.util.Arrays;

/**
 * The stretches of time of a file's rows: sorted, and none overlapping another.
 *
 * @param stamps seconds from 1970
 * @param ending whether a stamp is the end of its stretch
 */
public record Spans(long[] stamps, int[] seconds, boolean ending) {
  public int size() {
    return stamps.length;
  }

  public long from(int row) {
    return ending ? stamps[row] - seconds[row] : stamps[row];
  }

  public long until(int row) {
    return from(row) + seconds[row];
  }

  /** The first row that ends after an instant. */
  public int firstAfter(long instant) {
    int found = Arrays.binarySearch(stamps, instant);
    int row = Math.max(0, (found < 0 ? -found - 1 : found) - 1);
    while (row < stamps.length && until(row) <= instant) {
      row++;
    }
    return row;
  }
}
