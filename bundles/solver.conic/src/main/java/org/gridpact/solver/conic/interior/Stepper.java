package org.gridpact.solver.conic.interior;

/** One iteration: Mehrotra's predictor and corrector, then Gondzio's centrality correctors. */
final class Stepper {
  /** Step lengths are measured a little beyond 1, so that a full step can be taken. */
  private static final double BEYOND = 1.25;

  /** The share of the way to a limit that a step goes once the barrier is to stay. */
  private static final double CENTRING_REACH = 0.8;

  private final StandardForm form;
  private final Point point;
  private final Residuals residuals;
  private final Complementarity products;
  private final NewtonSystem newton;
  private final Band band = new Band();
  private final double[] pull;
  private final int correctors;
  private Point step;
  private Point trial;
  private Tactics tactics = Tactics.BOLD;
  double primalLength;
  double dualLength;

  Stepper(StandardForm form, KktMatrix matrix, Point point, Residuals residuals) {
    this.form = form;
    this.point = point;
    this.residuals = residuals;
    products = new Complementarity(form, point);
    newton = new NewtonSystem(form, matrix, products);
    pull = new double[form.slacks];
    step = new Point(form);
    trial = new Point(form);
    // A corrector costs a solve, so the dearer a factorisation is, the more of them pay.
    double dearness = matrix.structure.work() / Math.max(1, matrix.structure.entries());
    correctors = dearness < 40 ? 1 : dearness < 120 ? 2 : 3;
  }

  void begin(Tactics chosen) {
    tactics = chosen;
  }

  /** The largest relative distance of a product from the barrier. */
  double offCentre(double barrier) {
    products.linearise(0);
    return products.offCentre(barrier);
  }

  /** Factors the Newton system at the point as it is now. */
  void factor(Runnable checkpoint) {
    products.linearise(tactics.regularisation());
    newton.factor(point.x, tactics.regularisation(), checkpoint);
  }

  /** Moves the point, aiming at no barrier below {@code floor}. */
  void advance(double floor, Runnable checkpoint) {
    factor(checkpoint);
    band.centreOn(predictAndCorrect(floor));
    for (int round = 0; round < correctors && Math.min(primalLength, dualLength) < 0.9; round++) {
      if (!lengthen()) {
        break;
      }
    }
    checkpoint.run();
    // A step may miss its equations by a little of what it is to remove.
    double small = Math.min(1e-7, 1e-2 * residuals.barrier());
    double primalMay = small + 1e-14 * (1 + residuals.largestValue) + 0.05 * residuals.primalError;
    double dualMay = small + 1e-14 * (1 + residuals.largestDual) + 0.05 * residuals.dualError;
    if (newton.refine(residuals, step, trial, primalMay, dualMay)) {
      measure(step, BEYOND);
    }

    double reach = isCentring(floor) ? Math.min(CENTRING_REACH, tactics.reach()) : tactics.reach();
    primalLength = Math.min(1, reach * primalLength);
    dualLength = Math.min(1, reach * dualLength);
    point.move(step, primalLength, dualLength);
  }

  private boolean isCentring(double floor) {
    return residuals.barrier() < 3 * floor;
  }

  /** Finds a step, and returns the barrier that it aims at. */
  private double predictAndCorrect(double floor) {
    double barrier = residuals.barrier();
    products.pullToZero(pull);
    boolean centring = isCentring(floor);
    if (centring) {
      products.addCentring(floor, 0, point, pull);
    }
    newton.solve(residuals, pull, step);
    measure(step, 1);
    double target = floor;
    if (!centring && form.degree() > 0) {
      double share = products.sumAfter(step, primalLength, dualLength) / residuals.complementarity;
      target = Math.max(floor, barrier * Math.min(1, Math.max(1e-6, share * share * share)));
    }
    if (centring && Math.min(primalLength, dualLength) < 0.9) {
      return floor;
    }
    // After a short predictor, its second-order term says little about the step to come.
    double shorter = Math.min(primalLength, dualLength);
    products.addCentring(centring ? 0 : target, shorter < 0.1 ? shorter : 1, step, pull);
    newton.solve(residuals, pull, step);
    measure(step, BEYOND);
    if (Math.min(primalLength, dualLength) < (centring ? 0.9 : 0.2) * shorter) {
      // Far from the central path that term can block the step, and would do so again and again.
      products.pullToZero(pull);
      products.addCentring(target, 0, point, pull);
      newton.solve(residuals, pull, step);
      measure(step, BEYOND);
    }
    return target;
  }

  /** Tries for a longer step; says whether another try is worth it. */
  private boolean lengthen() {
    double primal = primalLength;
    double dual = dualLength;
    products.addCorrection(
        step, Math.min(1, 1.3 * primal + 0.2), Math.min(1, 1.3 * dual + 0.2), band, pull);
    newton.solve(residuals, pull, trial);
    measure(trial, BEYOND);
    double gain = Math.min(1, primalLength) / Math.min(1, primal);
    gain *= Math.min(1, dualLength) / Math.min(1, dual);
    if (gain > 1) {
      Point better = trial;
      trial = step;
      step = better;
    } else {
      primalLength = primal;
      dualLength = dual;
    }
    return gain > 1.03;
  }

  private void measure(Point direction, double limit) {
    primalLength = products.longestStep(point.s, direction.s, limit);
    dualLength = products.longestStep(point.z, direction.z, limit);
    if (tactics.sameSteps()) {
      primalLength = Math.min(primalLength, dualLength);
      dualLength = primalLength;
    }
  }
}
