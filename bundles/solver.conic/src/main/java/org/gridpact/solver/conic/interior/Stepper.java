package org.gridpact.solver.conic.interior;

/** One iteration: Mehrotra's predictor and corrector, then Gondzio's centrality correctors. */
final class Stepper {
  private static final int CORRECTORS = 1;

  private final StandardForm form;
  private final Point point;
  private final Residuals residuals;
  private final Complementarity products;
  private final NewtonSystem newton;
  private final Band band = new Band();
  private final double[] pull;

  private Point step;
  private Point trial;
  private Tactics tactics = Tactics.BOLD;
  double primalLength;
  double dualLength;
  double stepError;

  Stepper(StandardForm form, KktMatrix matrix, Point point, Residuals residuals) {
    this.form = form;
    this.point = point;
    this.residuals = residuals;
    products = new Complementarity(form, point);
    newton = new NewtonSystem(form, matrix, products);
    pull = new double[form.slacks];
    step = new Point(form);
    trial = new Point(form);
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
    double barrier = residuals.barrier();
    products.pullToZero(pull);
    boolean centring = barrier < 3 * floor;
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
    // After a short predictor, its second-order term says little about the step to come.
    double shorter = Math.min(primalLength, dualLength);
    products.addCentring(centring ? 0 : target, shorter < 0.1 ? shorter : 1, step, pull);
    newton.solve(residuals, pull, step);
    measure(step, 1);
    band.centreOn(target);
    for (int round = 0; round < CORRECTORS && Math.min(primalLength, dualLength) < 0.9; round++) {
      if (!correct()) {
        break;
      }
    }
    checkpoint.run();
    double small = Math.min(1e-7, 1e-2 * barrier);
    stepError =
        newton.refine(
            residuals,
            step,
            trial,
            Math.max(0.05 * residuals.primalError, small + 1e-14 * (1 + residuals.largestValue)),
            Math.max(0.05 * residuals.dualError, small + 1e-14 * (1 + residuals.largestDual)));
    measure(step, 2);
    primalLength = Math.min(1, tactics.reach() * primalLength);
    dualLength = Math.min(1, tactics.reach() * dualLength);
    point.move(step, primalLength, dualLength);
  }

  /** Tries for a longer step; says whether another try is worth it. */
  private boolean correct() {
    double primal = primalLength;
    double dual = dualLength;
    products.addCorrection(
        step, Math.min(1, 1.3 * primal + 0.2), Math.min(1, 1.3 * dual + 0.2), band, pull);
    newton.solve(residuals, pull, trial);
    measure(trial, 1);
    double gain = primalLength * dualLength / (primal * dual);
    if (gain > 1) {
      Point better = trial;
      trial = step;
      step = better;
    } else {
      primalLength = primal;
      dualLength = dual;
    }
    return gain > 1.1;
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
