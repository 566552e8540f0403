package org.gridpact.support.forecast;

/** A forecast before calibration: the median, and raw estimates of the 10% and 90% quantiles. */
public record Band(double[] low, double[] median, double[] high) {
  public static Band zeros(int periods) {
    return new Band(new double[periods], new double[periods], new double[periods]);
  }
}
