package org.gridpact.forecast.lightgbm;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpact.support.forecast.Numbers;

/**
 * Types of day, found by k-means under dynamic time warping, so that a front which passes an hour
 * later is still the same weather.
 *
 * @param spreads what one unit of distance is, for each column
 * @param centres by type, column and hour
 */
record WeatherTypes(double[] spreads, double[][][] centres) {
  static final int HOURS = 24;

  private static final int WARP_HOURS = 2;
  private static final int ROUNDS = 8;

  /** Clusters days, each given by column and hour. One with a column of gaps is left out. */
  static Optional<WeatherTypes> of(List<double[][]> all, int count) {
    List<double[][]> days = all.stream().filter(WeatherTypes::isWhole).toList();
    if (days.size() < count) {
      return Optional.empty();
    }
    double[] spreads = new double[days.get(0).length];
    Arrays.setAll(spreads, column -> spread(days, column));
    double[][][] centres = new double[count][][];
    WeatherTypes types = new WeatherTypes(spreads, centres);
    // The start is even along the distance from the most unusual day, which needs no chance.
    double[][] edge =
        Collections.max(days, Comparator.comparingDouble(d -> types.distance(d, days.get(0))));
    double[] away = days.stream().mapToDouble(day -> types.distance(day, edge)).toArray();
    List<Integer> order =
        IntStream.range(0, away.length)
            .boxed()
            .sorted(Comparator.comparingDouble(d -> away[d]))
            .toList();
    Arrays.setAll(centres, k -> days.get(order.get((2 * k + 1) * days.size() / (2 * count))));
    for (int round = 0; round < ROUNDS; round++) {
      days.stream()
          .collect(Collectors.groupingBy(types::typeOf))
          .forEach((type, members) -> centres[type] = types.barycentre(centres[type], members));
    }
    return Optional.of(types);
  }

  private static boolean isWhole(double[][] day) {
    return Arrays.stream(day).noneMatch(curve -> Double.isNaN(curve[0]));
  }

  private static double spread(List<double[][]> days, int column) {
    double[] values = days.stream().flatMapToDouble(day -> Arrays.stream(day[column])).toArray();
    double mean = Numbers.mean(values, 0, values.length);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return squares > 0 ? Math.sqrt(squares / values.length) : 1;
  }

  /** The nearest type, or -1 for a day whose weather is not known. */
  int typeOf(double[][] day) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int type = 0; type < centres.length && isWhole(day); type++) {
      double distance = distance(day, centres[type]);
      if (distance < least) {
        least = distance;
        nearest = type;
      }
    }
    return nearest;
  }

  double distance(double[][] a, double[][] b) {
    return warp(a, b)[HOURS][HOURS];
  }

  /** The least cost of matching the first i hours of one day with the first j of another. */
  private double[][] warp(double[][] a, double[][] b) {
    double[][] cost = new double[HOURS + 1][HOURS + 1];
    Arrays.stream(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    cost[0][0] = 0;
    for (int i = 1; i <= HOURS; i++) {
      for (int j = Math.max(1, i - WARP_HOURS); j <= Math.min(HOURS, i + WARP_HOURS); j++) {
        double sum = Math.min(cost[i - 1][j - 1], Math.min(cost[i - 1][j], cost[i][j - 1]));
        for (int column = 0; column < spreads.length; column++) {
          double apart = (a[column][i - 1] - b[column][j - 1]) / spreads[column];
          sum += apart * apart;
        }
        cost[i][j] = sum;
      }
    }
    return cost;
  }

  /** Moves each hour of a centre to the mean of the members' hours that are matched with it. */
  private double[][] barycentre(double[][] centre, List<double[][]> members) {
    double[][] sums = new double[spreads.length][HOURS];
    int[] counts = new int[HOURS];
    for (double[][] day : members) {
      double[][] cost = warp(centre, day);
      int i = HOURS;
      int j = HOURS;
      while (i > 0 && j > 0) {
        counts[i - 1]++;
        for (int column = 0; column < sums.length; column++) {
          sums[column][i - 1] += day[column][j - 1];
        }
        boolean both = cost[i - 1][j - 1] <= Math.min(cost[i - 1][j], cost[i][j - 1]);
        boolean up = cost[i - 1][j] <= cost[i][j - 1];
        i -= both || up ? 1 : 0;
        j -= both || !up ? 1 : 0;
      }
    }
    for (double[] curve : sums) {
      Arrays.setAll(curve, hour -> curve[hour] / counts[hour]);
    }
    return sums;
  }

  void write(DataOutput out) throws IOException {
    out.writeShort(spreads.length);
    out.writeByte(centres.length);
    for (int column = 0; column < spreads.length; column++) {
      out.writeDouble(spreads[column]);
      for (double[][] centre : centres) {
        for (double value : centre[column]) {
          out.writeDouble(value);
        }
      }
    }
  }

  static WeatherTypes read(DataInput in) throws IOException {
    double[] spreads = new double[in.readUnsignedShort()];
    double[][][] centres = new double[in.readUnsignedByte()][spreads.length][HOURS];
    for (int column = 0; column < spreads.length; column++) {
      spreads[column] = in.readDouble();
      for (double[][] centre : centres) {
        for (int hour = 0; hour < HOURS; hour++) {
          centre[column][hour] = in.readDouble();
        }
      }
    }
    return new WeatherTypes(spreads, centres);
  }
}
