package org.gridpact.engine.agent.protocol;

import org.gridpact.api.coordination.Offer;
import org.jspecify.annotations.Nullable;

/**
 * What a site can tell a coordinator. No answer holds a cost: money is counted from the site's
 * secret baseline, which is its cost alone where it can stand alone.
 */
public sealed interface Answer {
  /**
   * Accepts an invitation.
   *
   * @param price per period, what a kWh over a link is worth to the site while it is alone
   * @param key the public half of a key made for this run
   */
  record Opened(boolean standsAlone, double[] price, String key) implements Answer {}

  /** Holds the baseline under {@link Masks}; empty if it was not asked for. */
  record Joined(String maskedCost) implements Answer {}

  /** Holds no values if the site cannot stand alone. */
  record Balanced(double[] surplusKw) implements Answer {}

  /** Answers a request. */
  record Quoted(Offer offer) implements Answer {}

  /**
   * What a trial would change.
   *
   * @param extra the cost of a valid plan with these powers; null if the site has none
   * @param relaxedExtra the same with the integers that are not fixed relaxed; null if unknown
   * @param floor a proven bound on the relaxed cost plus the power's price, whatever the powers
   * @param nearestPower powers that the site could keep to instead; empty if it knows none
   */
  record Tried(
      @Nullable Double extra,
      @Nullable Double relaxedExtra,
      @Nullable Double floor,
      double[] nearestPower)
      implements Answer {}

  /**
   * Confirms that integers are fixed.
   *
   * @param changed whether the site's program now differs from the one before
   * @param floor as a trial's, but with integers kept whole
   */
  record Fixed(boolean changed, @Nullable Double floor) implements Answer {}

  /** Confirms a decision or the end. */
  record Noted() implements Answer {}

  /** The site is still at work on the question. */
  record Busy() implements Answer {}

  /** The site leaves the run. The details stay with it. */
  record Refused(Why why) implements Answer {}

  /** The reasons that a site can give for leaving. */
  enum Why {
    HORIZON_DIFFERS("its horizon or currency differs from the coordinator's"),
    LINKS_DIFFER("its file gives a link other ends, limits or fees than the coordinator's"),
    NO_PLAN("it found no plan"),
    WORSE_OFF("the payments would leave it worse off than alone");

    private final String text;

    Why(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }
}
