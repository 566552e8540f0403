package org.gridpact.support.coordination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Negotiation;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.Request;
import org.gridpact.api.coordination.SiteAgent;
import org.gridpact.api.coordination.Terms;

/**
 * The state of an augmented-Lagrangian search: a flow, a price and a penalty for each link
 * quantity, and what the link's two ends last offered. The arrays are the caller's to change.
 */
public final class Consensus {
  /** How far a penalty moves a price, as a share of the typical one, over a link's whole range. */
  private static final double ACTIVE_SHARE = 0.3;

  /** Reactive power is worth only the losses that it causes or saves. */
  private static final double REACTIVE_SHARE = 0.03;

  private static final double SMALL = 0.1;

  private final Negotiation negotiation;
  private final List<SiteAgent> agents;
  private final List<LinkQuantity> quantities;
  private final double[] flow;
  private final double[] price;
  private final double[] penalty;
  private final double[] sent;
  private final double[] received;
  private final double typicalPrice;
  private final double penaltyFactor;
  private double typicalKw;
  private double firstKw;
  private boolean settled;

  /** Starts with penalties that are scaled to the case's prices and links, times a factor. */
  public Consensus(Negotiation negotiation, double penaltyFactor) {
    this.penaltyFactor = penaltyFactor;
    this.negotiation = negotiation;
    agents = negotiation.agents();
    quantities = negotiation.quantities();
    flow = negotiation.start().flow().clone();
    price = negotiation.start().price().clone();
    sent = new double[flow.length];
    received = new double[flow.length];
    double mean = active().mapToDouble(q -> Math.abs(price[q])).average().orElse(0);
    typicalPrice = mean > 0 ? mean : 0.1;
    penalty = new double[flow.length];
    scale(Double.POSITIVE_INFINITY);
  }

  private void scale(double mostKw) {

    double[] range = quantities.stream().mapToDouble(q -> Math.min(mostKw, q.limit())).toArray();
    typicalKw = Math.exp(Arrays.stream(range).map(Math::log).average().orElse(0));
    Arrays.setAll(
        penalty,
        q ->
            penaltyFactor
                * (quantities.get(q).reactive() ? REACTIVE_SHARE : ACTIVE_SHARE)
                * typicalPrice
                / range[q]);
  }

  /**
   * A link's rating may be far above what its sites can use. So if the first offers are all small,
   * the penalties are scaled to them. If the next are far smaller still, it was the penalty that
   * held the sites back and not their size, and the change is undone. Call it after every round.
   *
   * @return whether the penalties changed, so that the round is to be asked again
   */
  public boolean rescale(List<Offer> offers) {
    if (settled) {
      return false;
    }
    double mostKw = largestNetKw(offers);
    if (firstKw == 0) {
      firstKw = mostKw;
      settled = mostKw <= 1e-6 * typicalKw || mostKw >= SMALL * typicalKw;
      scale(settled ? Double.POSITIVE_INFINITY : mostKw / 2);
      return !settled;
    }
    settled = true;
    boolean heldBack = mostKw < SMALL * firstKw;
    scale(heldBack ? Double.POSITIVE_INFINITY : firstKw / 2);
    return heldBack;
  }

  private double largestNetKw(List<Offer> offers) {
    double mostKw = 0;
    for (int a = 0; a < agents.size(); a++) {
      double[] net = new double[negotiation.horizon().periods()];
      int[] own = agents.get(a).quantities();
      for (int k = 0; k < own.length; k++) {
        LinkQuantity quantity = quantities.get(own[k]);
        net[quantity.period()] += quantity.reactive() ? 0 : offers.get(a).power()[k];
      }
      mostKw = Math.max(mostKw, Arrays.stream(net).map(Math::abs).max().orElse(0));
    }
    return mostKw;
  }

  private IntStream active() {
    return IntStream.range(0, flow.length).filter(q -> !quantities.get(q).reactive());
  }

  public List<SiteAgent> agents() {
    return agents;
  }

  public List<LinkQuantity> quantities() {
    return quantities;
  }

  public double[] flow() {
    return flow;
  }

  public double[] price() {
    return price;
  }

  public double[] penalty() {
    return penalty;
  }

  public double typicalPrice() {
    return typicalPrice;
  }

  public double typicalKw() {
    return typicalKw;
  }

  /** How much more the {@code to} end offered to take than the {@code from} end offered to give. */
  public double excessDemand(int q) {
    return received[q] - sent[q];
  }

  /** Halfway between the two ends' offers. */
  public double meanOffer(int q) {
    return (received[q] + sent[q]) / 2;
  }

  /** One round at the present flows, prices and penalties. */
  public List<Offer> ask(double smoothing, Request.Curvature curvature) {
    List<Request> requests = new ArrayList<>();
    for (SiteAgent agent : agents) {
      double[] target = pick(flow, agent);
      Arrays.setAll(target, k -> agent.signs()[k] * target[k]);
      requests.add(
          new Request(pick(price, agent), target, pick(penalty, agent), smoothing, curvature));
    }
    List<Offer> offers = negotiation.exchange(requests);
    for (int a = 0; a < agents.size(); a++) {
      int[] own = agents.get(a).quantities();
      int[] signs = agents.get(a).signs();
      for (int k = 0; k < own.length; k++) {
        (signs[k] > 0 ? received : sent)[own[k]] =
            withinLimit(own[k], signs[k] * offers.get(a).power()[k]);
      }
    }
    return offers;
  }

  /** ADMM's step, which converges for any relaxation between 0 and 2. */
  public void average(double relaxation) {
    for (int q = 0; q < flow.length; q++) {
      flow[q] += relaxation * (meanOffer(q) - flow[q]);
      price[q] += relaxation * penalty[q] * excessDemand(q) / 2;
    }
  }

  /** How far the offers are from the flows, in money per hour. No ADMM step makes it grow. */
  public double residual() {
    return IntStream.range(0, flow.length).mapToDouble(this::residual).sum();
  }

  /** One quantity's part of that. */
  public double residual(int q) {
    return penalty[q] * (square(sent[q] - flow[q]) + square(received[q] - flow[q]));
  }

  public double withinLimit(int q, double value) {
    double limit = quantities.get(q).limit();
    return Math.max(-limit, Math.min(limit, value));
  }

  public void propose() {
    negotiation.propose(new Terms(flow.clone(), price.clone()));
  }

  private static double[] pick(double[] values, SiteAgent agent) {
    return Arrays.stream(agent.quantities()).mapToDouble(q -> values[q]).toArray();
  }

  private static double square(double value) {
    return value * value;
  }
}
