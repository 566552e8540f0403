package org.gridpact.coordination.aladin;

import java.util.Arrays;
import java.util.List;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.Request;
import org.gridpact.support.coordination.Balancer;
import org.gridpact.support.coordination.Consensus;
import org.jspecify.annotations.Nullable;

/**
 * Newton steps on smoothed costs. The sites' costs are nearly piecewise linear, so their true
 * curvature says nothing of the next corner; smoothed by a barrier, it does. The smoothing is
 * halved whenever the offers are near enough to agreeing.
 *
 * <p>The safeguard: a step stands only if it lowers the residual, or keeps it within a multiple of
 * the smoothing. Otherwise it is taken again from the same point with more damping, first where it
 * overshot and then everywhere, down to the step of ADMM, which needs no test.
 */
final class PathSearch {
  /** The first smoothing, as a share of what a typical link's full flow is worth in a period. */
  private static final double FIRST_SMOOTHING = 0.002;

  /** Solvers lose the central path below this share of the first smoothing. */
  private static final double LEAST_SMOOTHING = 1e-9;

  private static final double SMALL_MARKET = 10;
  private static final double SHRINK = 0.5;

  /** The residual, per quantity and unit of smoothing, that allows less smoothing. */
  private static final double NEAR = 2;

  /** How many times that a step may leave just after the smoothing has shrunk. */
  private static final double LEEWAY = 2;

  /** How many times that marks a single quantity as overshot. */
  private static final double OVERSHOT = 5;

  private static final double LEAST_DAMPING = 1e-4;

  /** Without the whole curvature, less damping only overshoots. Newton's steps start here too. */
  private static final double CAUTIOUS_DAMPING = 0.2;

  private static final double AFTER_OVERSHOOT = 0.05;

  /** How far past a link's limit a step may aim. */
  private static final double FLOW_RANGE = 1.2;

  private static final double BOLDER = 0.4;
  private static final double WARIER = 10;

  /** A step that stood, with the offers that it drew. */
  private record Point(
      double[] flow, double[] price, List<Offer> offers, double residual, double smoothing) {}

  private final Consensus consensus;
  private final Balancer balancer;
  private final double hours;
  private final Request.Curvature curvature;
  private final double[] damping;
  private double share;
  private int retreats;
  private @Nullable Point point;

  PathSearch(Consensus consensus, double hours, Request.Curvature curvature) {
    this.consensus = consensus;
    this.balancer = new Balancer(consensus);
    this.hours = hours;
    this.curvature = curvature;
    damping = new double[consensus.flow().length];
    Arrays.fill(damping, CAUTIOUS_DAMPING);
    // Prices need more rounds to even out across a large market, so it starts further up the path.
    share = Math.max(1, consensus.agents().size() / SMALL_MARKET);
  }

  void round() {
    double smoothing =
        share * FIRST_SMOOTHING * hours * consensus.typicalPrice() * consensus.typicalKw();
    List<Offer> offers = consensus.ask(smoothing, curvature);
    if (consensus.rescale(offers)) {
      return;
    }
    double near = NEAR * smoothing / hours;
    double residual = consensus.residual() / damping.length;
    Point before = point;
    if (before == null
        || isAdmm()
        || residual <= before.residual()
        || (smoothing < before.smoothing() && residual <= LEEWAY * near)) {
      if (residual <= near) {
        share = Math.max(LEAST_SMOOTHING, SHRINK * share);
      }
      advance(
          new Point(
              consensus.flow().clone(), consensus.price().clone(), offers, residual, smoothing),
          near);
    } else {
      retreat(before, near);
    }
    consensus.propose();
  }

  private boolean isAdmm() {
    return Arrays.stream(damping).allMatch(value -> value >= 1);
  }

  private void advance(Point reached, double near) {
    double least =
        reached.offers().stream().allMatch(Response::isFull) ? LEAST_DAMPING : CAUTIOUS_DAMPING;
    for (int q = 0; q < damping.length; q++) {
      boolean overshot =
          reached.residual() <= LEEWAY * near && consensus.residual(q) > OVERSHOT * near;
      damping[q] =
          Math.max(
              least,
              overshot ? Math.min(CAUTIOUS_DAMPING, WARIER * damping[q]) : BOLDER * damping[q]);
    }
    point = reached;
    retreats = 0;
    boolean likeAdmm = Arrays.stream(damping).allMatch(value -> value >= CAUTIOUS_DAMPING);
    if (likeAdmm) {
      balancer.observe();
    }
    stepFrom(reached);
    if (likeAdmm && balancer.adapt()) {
      // Residuals under other penalties do not compare.
      point = null;
    }
  }

  private void retreat(Point to, double near) {
    double limit = OVERSHOT * Math.max(near, to.residual());
    for (int q = 0; q < damping.length; q++) {
      double own =
          consensus.residual(q) > limit
              ? Math.max(AFTER_OVERSHOOT, WARIER * damping[q])
              : (retreats > 0 ? WARIER : 2) * damping[q];
      damping[q] = Math.min(1, own);
    }
    retreats++;
    System.arraycopy(to.flow(), 0, consensus.flow(), 0, damping.length);
    System.arraycopy(to.price(), 0, consensus.price(), 0, damping.length);
    stepFrom(to);
  }

  /** Where both ends are rigid or both indifferent, Newton's step has no natural end. */
  private void stepFrom(Point from) {
    NewtonStep step = new NewtonStep(consensus, from.offers());
    do {
      step.solve(damping);
    } while (dampWildMoves(step));
    for (int q = 0; q < damping.length; q++) {
      consensus.flow()[q] += step.flowChange(q);
      consensus.price()[q] += step.priceChange(q);
    }
  }

  private boolean dampWildMoves(NewtonStep step) {
    boolean damped = false;
    for (int q = 0; q < damping.length; q++) {
      double priceRange = Math.max(consensus.typicalPrice(), Math.abs(consensus.price()[q]));
      double flow = consensus.flow()[q] + step.flowChange(q);
      boolean tame =
          Math.abs(step.priceChange(q)) <= priceRange
              && Math.abs(flow) <= FLOW_RANGE * consensus.quantities().get(q).limit();
      if (!tame && damping[q] < CAUTIOUS_DAMPING) {
        damping[q] = Math.min(CAUTIOUS_DAMPING, WARIER * damping[q]);
        damped = true;
      }
    }
    return damped;
  }
}
