package org.gridpact.hedges;

import org.gridpact.api.plan.Protection;

/** One site's real-time rules, once they are in a program. */
interface SiteRules {
  /** The site rule for the power that is missing. */
  String SHORTAGE = "shortage";

  /** The site rule for the power that is left over. */
  String SURPLUS = "surplus";

  /** Before an asset's id, the site rule that bounds the upward part of a rule with memory. */
  String UPWARD = "upward:";

  /** The rules at a solution, with their exact worst cost over the set. */
  Protection read(double[] values);
}
