package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.support.uncertainty.Region;

/**
 * A set's shadow on the net errors of two periods.
 *
 * @param vertices each as two shares of the way from a period's lowest net error to its highest
 * @param rectangle whether both periods reach either end, whatever the other does
 */
record Shadow(List<double[]> vertices, boolean rectangle) {
  private static final double ROUNDING = 1e-9;

  /** Both periods' net errors must vary. */
  static Shadow of(Region net, int first, int second) {
    int[] periods = {first, second};
    List<double[]> found = new ArrayList<>();
    boolean rectangle = true;
    for (double[] way : new double[][] {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}) {
      double[] point = furthest(net, periods, way);
      rectangle &= way[0] * (point[0] - 0.5) + way[1] * (point[1] - 0.5) > 1 - ROUNDING;
      found.add(point);
    }
    List<double[]> vertices = new ArrayList<>();
    for (int k = 0; k < found.size(); k++) {
      double[] next = found.get((k + 1) % found.size());
      if (distance(found.get(k), next) > ROUNDING) {
        vertices.add(found.get(k));
        if (!rectangle) {
          addBetween(net, periods, found.get(k), next, vertices);
        }
      }
    }
    for (int k = vertices.size() - 1; k >= 0; k--) {
      int count = vertices.size();
      if (onEdge(
          vertices.get((k + count - 1) % count), vertices.get(k), vertices.get((k + 1) % count))) {
        vertices.remove(k);
      }
    }
    return new Shadow(vertices, rectangle);
  }

  /** A direction that is square to an edge may find any point of it, which would waste a row. */
  private static boolean onEdge(double[] from, double[] point, double[] to) {
    double cross =
        (point[0] - from[0]) * (to[1] - point[1]) - (point[1] - from[1]) * (to[0] - point[0]);
    double ahead =
        (point[0] - from[0]) * (to[0] - point[0]) + (point[1] - from[1]) * (to[1] - point[1]);
    return ahead > 0 && Math.abs(cross) <= ROUNDING * ahead;
  }

  /** Pushes an edge outwards until it is one of the shadow's own. */
  private static void addBetween(
      Region net, int[] periods, double[] from, double[] to, List<double[]> vertices) {
    double length = distance(from, to);
    double[] outward = {(to[1] - from[1]) / length, (from[0] - to[0]) / length};
    double[] point = furthest(net, periods, outward);
    double beyond = outward[0] * (point[0] - from[0]) + outward[1] * (point[1] - from[1]);
    if (beyond > ROUNDING && Math.min(distance(from, point), distance(point, to)) > ROUNDING) {
      addBetween(net, periods, from, point, vertices);
      vertices.add(point);
      addBetween(net, periods, point, to, vertices);
    }
  }

  private static double[] furthest(Region net, int[] periods, double[] way) {
    double[] widthKw = new double[2];
    double[] weights = new double[2];
    Arrays.setAll(widthKw, k -> net.high(periods[k]) - net.low(periods[k]));
    Arrays.setAll(weights, k -> way[k] / widthKw[k]);
    double[] point = net.extreme(periods, weights);
    Arrays.setAll(point, k -> (point[k] - net.low(periods[k])) / widthKw[k]);
    return point;
  }

  private static double distance(double[] from, double[] to) {
    return Math.hypot(to[0] - from[0], to[1] - from[1]);
  }
}
