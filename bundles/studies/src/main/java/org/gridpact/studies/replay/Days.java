package org.gridpact.studies.replay;

import org.gridpact.api.uncertainty.Exposure;

/** The days of errors against which plans are judged. */
@FunctionalInterface
public interface Days {
  /** A site's errors in kW, by day, source and period. Every site has as many days. */
  double[][][] at(Exposure site);
}
