package org.gridpact.engine.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Reading;

/** Named series that are read from a solution. */
final class Outputs {
  private final Map<String, Reading[]> series = new LinkedHashMap<>();
  private final int periods;

  Outputs(int periods) {
    this.periods = periods;
  }

  void put(String name, int period, Reading value) {
    series.computeIfAbsent(name, key -> zeros(periods, new Reading[periods]))[period] = value;
  }

  Map<String, double[]> read(double[] values) {
    Map<String, double[]> read = new LinkedHashMap<>();
    series.forEach((name, readings) -> read.put(name, read(readings, values)));
    return read;
  }

  static double[] read(Reading[] readings, double[] values) {
    double[] series = new double[readings.length];
    for (int t = 0; t < series.length; t++) {
      // Adding zero turns −0.0 into 0.0.
      series[t] = readings[t].valueAt(values) + 0.0;
    }
    return series;
  }

  static Expression[] zeros(int periods) {
    return zeros(periods, new Expression[periods]);
  }

  private static <R extends Reading> R[] zeros(int periods, R[] into) {
    Arrays.fill(into, 0, periods, Expression.ZERO);
    return into;
  }
}
