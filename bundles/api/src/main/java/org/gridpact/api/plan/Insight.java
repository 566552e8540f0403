package org.gridpact.api.plan;

/**
 * A sentence that explains part of a plan.
 *
 * @param subject the asset, link or limit's owner within the site
 * @param worth money: what a decision gains, or what one more unit of a limit would save
 */
public record Insight(Kind kind, String site, String subject, String text, double worth) {
  /** What is explained. */
  public enum Kind {
    DECISION,
    LIMIT
  }
}
