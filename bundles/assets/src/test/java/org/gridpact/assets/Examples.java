package org.gridpact.assets;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gridpact.api.Settings;

/** Settings written as keys and values in turn. */
final class Examples {
  private Examples() {}

  static Settings of(Object... pairs) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int k = 0; k < pairs.length; k += 2) {
      values.put((String) pairs[k], pairs[k + 1]);
    }
    return Settings.of(values);
  }

  static double[] series(double... values) {
    return values;
  }
}
