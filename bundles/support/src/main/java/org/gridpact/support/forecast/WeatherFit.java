package org.gridpact.support.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * A ridge regression of the last weeks' values at one time of day on their weather forecasts. For
 * solar output it stands in for a clear-sky model: it finds the panels' size, angle and shade
 * without being told, and follows the season, which trees cannot do before they have seen it.
 *
 * @param value what a period's weather suggests; NaN if there is too little to go by
 * @param explained the share of the days' variance that the fit explains, less what chance would
 */
public record WeatherFit(double value, double explained) {
  private static final double FADING = Math.pow(0.5, 1 / 9.0);
  private static final double RIDGE = 0.01;
  private static final int FEWEST_DAYS = 6;

  public static WeatherFit at(History history, int period, int[] sameTimes) {
    List<double[]> columns =
        history.weather().values().stream().filter(c -> !Double.isNaN(c[period])).toList();
    int[] days =
        Arrays.stream(sameTimes)
            .filter(i -> columns.stream().noneMatch(column -> Double.isNaN(column[i])))
            .toArray();
    if (columns.isEmpty() || days.length < FEWEST_DAYS) {
      return new WeatherFit(Double.NaN, 0);
    }
    // The regressors are the columns and the day's age; the last entry of a row is its value.
    int size = columns.size() + 1;
    double[][] rows = new double[days.length][size + 1];
    double[] weights = new double[days.length];
    double[] means = new double[size + 1];
    double total = 0;
    for (int d = 0; d < days.length; d++) {
      weights[d] = d == 0 ? 1 : weights[d - 1] * FADING;
      total += weights[d];
      for (int c = 0; c < columns.size(); c++) {
        rows[d][c] = columns.get(c)[days[d]] - columns.get(c)[period];
      }
      rows[d][size - 1] = d;
      rows[d][size] = history.at(days[d]);
      for (int c = 0; c <= size; c++) {
        means[c] += weights[d] * rows[d][c];
      }
    }
    for (int c = 0; c <= size; c++) {
      means[c] /= total;
    }
    double[][] system = new double[size][size + 1];
    for (int d = 0; d < days.length; d++) {
      for (int a = 0; a < size; a++) {
        double weighted = weights[d] * (rows[d][a] - means[a]);
        for (int b = a; b <= size; b++) {
          system[a][b] += weighted * (rows[d][b] - means[b]);
        }
      }
    }
    for (int a = 0; a < size; a++) {
      // The second term keeps a column that has hardly varied from being followed far.
      double reach = 0.1 * means[a] * means[a] * total;
      system[a][a] += (RIDGE + 3.0 / (days.length * days.length)) * (system[a][a] + reach) + 1e-12;
    }
    double[] slopes = solve(system);
    double value = means[size];
    for (int c = 0; c < size; c++) {
      value -= slopes[c] * means[c];
    }
    return new WeatherFit(
        Math.max(history.floor(), value), explained(rows, weights, means, slopes));
  }

  private static double explained(
      double[][] rows, double[] weights, double[] means, double[] slopes) {
    int size = slopes.length;
    double variance = 0;
    double left = 0;
    double total = 0;
    double squares = 0;
    for (int d = 0; d < rows.length; d++) {
      double error = rows[d][size] - means[size];
      variance += weights[d] * error * error;
      for (int c = 0; c < size; c++) {
        error -= slopes[c] * (rows[d][c] - means[c]);
      }
      left += weights[d] * error * error;
      total += weights[d];
      squares += weights[d] * weights[d];
    }
    double days = total * total / squares;
    double freedom = days - size - 1;
    return variance > 0 && freedom > 3
        ? Math.max(0, 1 - left / variance * (days - 1) / freedom)
        : 0;
  }

  /** Solves a positive definite system from its upper triangle, whose last column is the goal. */
  private static double[] solve(double[][] system) {
    int size = system.length;
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row < size; row++) {
        double factor = system[pivot][row] / system[pivot][pivot];
        for (int column = row; column <= size; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
    double[] solution = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      double rest = system[row][size];
      for (int column = row + 1; column < size; column++) {
        rest -= system[row][column] * solution[column];
      }
      solution[row] = rest / system[row][row];
    }
    return solution;
  }
}
