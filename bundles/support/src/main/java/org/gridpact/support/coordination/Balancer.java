package org.gridpact.support.coordination;

import java.util.Arrays;

/**
 * Adapts each quantity's penalty: up where the two ends keep disagreeing, and down where they agree
 * yet the flow keeps moving. It stops after a while, since ADMM is proven to converge only then.
 */
public final class Balancer {
  private static final int ROUNDS_PER_CHANGE = 8;
  private static final int MOST_CHANGES = 40;
  private static final double LARGEST_CHANGE = 2;
  private static final double RANGE = 1000;

  /** A quantity whose errors are below this share of the mean error is left alone. */
  private static final double QUIET = 0.1;

  private final Consensus consensus;
  private final double[] disagreement;
  private final double[] movement;
  private final double[] factor;
  private int rounds;

  public Balancer(Consensus consensus) {
    this.consensus = consensus;
    disagreement = new double[consensus.flow().length];
    movement = new double[disagreement.length];
    factor = new double[disagreement.length];
    Arrays.fill(factor, 1);
  }

  /** Notes the last offers. Call it before the flows are moved. */
  public void observe() {
    rounds++;
    for (int q = 0; q < factor.length; q++) {
      double penalty = consensus.penalty()[q];
      disagreement[q] += penalty * Math.pow(consensus.excessDemand(q) / 2, 2);
      movement[q] += penalty * Math.pow(consensus.meanOffer(q) - consensus.flow()[q], 2);
    }
  }

  /** Changes the penalties if it is time to, and says so. Call it after the flows are moved. */
  public boolean adapt() {
    if (rounds % ROUNDS_PER_CHANGE != 0 || rounds > ROUNDS_PER_CHANGE * MOST_CHANGES) {
      return false;
    }
    double quiet =
        QUIET * (Arrays.stream(disagreement).sum() + Arrays.stream(movement).sum()) / factor.length
            + Double.MIN_NORMAL;
    for (int q = 0; q < factor.length; q++) {
      double change = Math.pow((disagreement[q] + quiet) / (movement[q] + quiet), 0.25);
      double next = within(factor[q] * within(change, LARGEST_CHANGE), RANGE);
      consensus.penalty()[q] *= next / factor[q];
      factor[q] = next;
    }
    Arrays.fill(disagreement, 0);
    Arrays.fill(movement, 0);
    return true;
  }

  private static double within(double ratio, double limit) {
    return Math.max(1 / limit, Math.min(limit, ratio));
  }
}
