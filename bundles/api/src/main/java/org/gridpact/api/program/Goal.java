package org.gridpact.api.program;

import java.time.Duration;

/**
 * When a solve may stop.
 *
 * @param gap the gap that counts as optimal where there are integers or cuts; a convex program is
 *     solved as exactly as the method allows
 * @param hint values worth starting from; empty if there are none
 */
public record Goal(double gap, Duration timeLimit, double[] hint) {
  public Goal(double gap, Duration timeLimit) {
    this(gap, timeLimit, new double[0]);
  }
}
