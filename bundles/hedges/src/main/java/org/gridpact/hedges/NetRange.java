package org.gridpact.hedges;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.plan.Protection;
import org.gridpact.support.uncertainty.Region;

/** The two ends of each period's net error, and how the periods depend on each other. */
final class NetRange {
  /** A narrower range is taken as a point: a slope across it would be rounding noise. */
  static final double NARROWEST_KW = 1e-5;

  private final Region region;
  private final double[] lowKw;
  private final double[] highKw;
  private final Map<List<Integer>, Shadow> shadows = new HashMap<>();

  NetRange(Region region) {
    this.region = region;
    lowKw = new double[region.size()];
    highKw = new double[region.size()];
    Arrays.setAll(lowKw, region::low);
    Arrays.setAll(
        highKw, t -> region.high(t) - lowKw[t] < NARROWEST_KW ? lowKw[t] : region.high(t));
  }

  Region region() {
    return region;
  }

  double[] lowKw() {
    return lowKw;
  }

  double[] highKw() {
    return highKw;
  }

  double widthKw(int period) {
    return highKw[period] - lowKw[period];
  }

  /** Whether every combination of these periods' ends is in the set. They must all vary. */
  boolean separable(List<Integer> periods) {
    return region.independent(periods.stream().mapToInt(Integer::intValue).toArray())
        || (periods.size() == 2 && shadow(periods).rectangle());
  }

  Shadow shadow(List<Integer> two) {
    return shadows.computeIfAbsent(two, key -> Shadow.of(region, key.get(0), key.get(1)));
  }

  /** The protection's series. */
  Map<String, double[]> series() {
    Map<String, double[]> series = new LinkedHashMap<>();
    series.put(Protection.NET_ERROR_LOW, lowKw);
    series.put(Protection.NET_ERROR_HIGH, highKw);
    return series;
  }
}
