package org.gridpact.io.data;

/** A mean over time that is exact where all values are the same. */
public final class Mean {
  private double first = Double.NaN;
  private double deviations;
  private long seconds;

  public void add(double value, long forSeconds) {
    if (seconds == 0) {
      first = value;
    }
    deviations += (value - first) * (double) forSeconds;
    seconds += forSeconds;
  }

  /** NaN if nothing was added. */
  public double value() {
    return seconds == 0 ? Double.NaN : first + deviations / (double) seconds;
  }
}
