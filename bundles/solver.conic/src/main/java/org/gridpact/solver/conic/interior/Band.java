package org.gridpact.solver.conic.interior;

/** The range around the barrier in which Gondzio's correctors want every product. */
final class Band {
  private double low;
  private double high;

  void centreOn(double barrier) {
    low = 0.3 * barrier;
    high = 3 * barrier;
  }

  /** The change that brings a product into the range; a very large one is lowered only a little. */
  double correction(double product) {
    if (product < low) {
      return low - product;
    }
    return product > high ? Math.max(high - product, -high) : 0;
  }
}
