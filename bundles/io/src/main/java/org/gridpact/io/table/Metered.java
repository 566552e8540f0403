package org.gridpact.io.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Text that ends in {@link Spent} when too much of it is read between two renewals. */
final class Metered extends FilterReader {
  /** The allowance is used up. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final long allowance;
  private long used;
  private long total;

  Metered(Reader in, long allowance) {
    super(in);
    this.allowance = allowance;
  }

  void renew() {
    used = 0;
  }

  long total() {
    return total;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    used += Math.max(count, 0);
    total += Math.max(count, 0);
    if (used > allowance) {
      throw new Spent();
    }
    return count;
  }
}
