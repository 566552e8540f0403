package org.gridpact.solver.conic.interior;

import java.util.List;

/**
 * How boldly the method goes. A session tries these in order until one gives a checked answer.
 *
 * @param caution how far from the limits it starts
 * @param regularisation what is added to the matrix's diagonal
 * @param reach the share of the way to the nearest limit that a step goes
 * @param sameSteps whether primal and dual steps have one length
 * @param patience the iterations without progress after which it gives up
 */
public record Tactics(
    double caution, double regularisation, double reach, boolean sameSteps, int patience) {
  public static final Tactics BOLD = new Tactics(1, 1e-9, 0.99, false, 15);

  public static final List<Tactics> FALLBACKS =
      List.of(new Tactics(100, 1e-11, 0.9, true, 30), new Tactics(1e4, 1e-7, 0.8, true, 30));
}
