package org.gridpact.coordination.aladin;

import java.util.Arrays;
import java.util.List;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.SiteAgent;
import org.gridpact.support.coordination.Consensus;

/**
 * ALADIN's coupled problem: the change of flows and prices at which the sites' linear responses
 * agree. Damping δ confines every curvature to about δ/2 to 2/δ times the penalty; at δ = 1 the
 * curvature is ignored, and the step is that of ADMM. It is solved by conjugate gradients, site by
 * site, so that no matrix is larger than one site's. It works in units where every penalty is 1.
 */
final class NewtonStep {
  /** The share of the residual that the linear model may leave. */
  private static final double ACCURACY = 0.02;

  private static final int MOST_ITERATIONS = 1000;

  private final List<SiteAgent> agents;
  private final Consensus consensus;
  private final List<Offer> offers;
  private final double[] root;
  private final Response[] responses;
  private final double[] flow;
  private final double[] price;
  private final double[] gain;
  private double[] damping;

  /** Takes the offers that the consensus's present flows and prices drew. */
  NewtonStep(Consensus consensus, List<Offer> offers) {
    this.consensus = consensus;
    this.offers = offers;
    agents = consensus.agents();
    root = Arrays.stream(consensus.penalty()).map(Math::sqrt).toArray();
    responses = new Response[agents.size()];
    flow = new double[root.length];
    price = new double[root.length];
    gain = new double[root.length];
    damping = new double[root.length];
  }

  double flowChange(int q) {
    return flow[q] / root[q];
  }

  double priceChange(int q) {
    return price[q] * root[q];
  }

  /** Finds the step for a damping above 0, reusing what it can of the last one. */
  void solve(double[] wanted) {
    double[] before = damping;
    damping = wanted.clone();
    // Split between both sides, the factor 1 + δ keeps the system symmetric where δ varies.
    Arrays.setAll(gain, q -> Math.sqrt(1 + damping[q]));
    double[] pull = new double[root.length];
    double[] diagonal = new double[root.length];
    double residual = 0;
    Arrays.fill(price, 0);
    for (int s = 0; s < agents.size(); s++) {
      int[] own = agents.get(s).quantities();
      int[] signs = agents.get(s).signs();
      if (own.length == 0 || !Arrays.equals(pick(before, own), pick(damping, own))) {
        responses[s] = new Response(offers.get(s), pick(root, own), pick(damping, own));
      }
      double[] power = offers.get(s).power();
      double[] excess = new double[own.length];
      Arrays.setAll(
          excess,
          k ->
              root[own[k]]
                  * (consensus.withinLimit(own[k], power[k])
                      - signs[k] * consensus.flow()[own[k]]));
      residual += dot(excess, excess);
      double[] wish = responses[s].solve(excess);
      for (int k = 0; k < own.length; k++) {
        pull[own[k]] += signs[k] * wish[k];
        price[own[k]] += wish[k] / 2;
        diagonal[own[k]] += (1 + damping[own[k]]) * responses[s].stiffness(k) - 1;
      }
    }
    descend(pull, diagonal, ACCURACY * ACCURACY * residual);
    Response.add(price, -0.5, bend(flow, false));
  }

  /** Each end's curvature times a change of flows, added up along the link or into the sites. */
  private double[] bend(double[] change, boolean along) {
    double[] sum = new double[change.length];
    for (int s = 0; s < agents.size(); s++) {
      int[] own = agents.get(s).quantities();
      int[] signs = agents.get(s).signs();
      double[] power = new double[own.length];
      for (int k = 0; k < own.length; k++) {
        power[k] = signs[k] * gain[own[k]] * change[own[k]];
      }
      double[] push = responses[s].solve(power);
      for (int k = 0; k < own.length; k++) {
        sum[own[k]] +=
            (along ? signs[k] : 1) * (gain[own[k]] * push[k] - signs[k] * change[own[k]]);
      }
    }
    return sum;
  }

  private void descend(double[] pull, double[] diagonal, double goal) {
    double[] rest = pull.clone();
    Response.add(rest, -1, bend(flow, true));
    double[] direction = new double[flow.length];
    double[] scaled = new double[flow.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS && dot(rest, rest) > goal; iteration++) {
      Arrays.setAll(scaled, q -> rest[q] / diagonal[q]);
      double norm = dot(rest, scaled);
      double keep = norm / previous;
      Arrays.setAll(direction, q -> scaled[q] + keep * direction[q]);
      double[] image = bend(direction, true);
      double curvature = dot(direction, image);
      if (!(curvature > 0)) {
        break;
      }
      Response.add(flow, norm / curvature, direction);
      Response.add(rest, -norm / curvature, image);
      previous = norm;
    }
  }

  private static double[] pick(double[] values, int[] indexes) {
    return Arrays.stream(indexes).mapToDouble(q -> values[q]).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
