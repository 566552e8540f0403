package org.gridpact.solver.conic.interior;

/**
 * How boldly the method goes.
 *
 * @param caution how far from the limits it starts; 0 to go on from the last answer
 * @param regularisation what is added to the matrix's diagonal
 * @param reach the share of the way to the nearest limit that a step goes
 * @param sameSteps whether primal and dual steps have one length
 * @param patience the iterations without progress after which it gives up
 */
public record Tactics(
    double caution, double regularisation, double reach, boolean sameSteps, int patience) {
  public static final Tactics BOLD = new Tactics(1, 1e-9, 0.99, false, 15);
  public static final Tactics WARM =
      new Tactics(0, BOLD.regularisation, BOLD.reach, BOLD.sameSteps, 5);
  public static final Tactics STEADY = new Tactics(3, 1e-7, 0.9, true, 30);
  public static final Tactics DISTANT = new Tactics(1e3, 1e-11, 0.9, true, 30);
}
