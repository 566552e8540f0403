package org.gridpact.api.program;

import org.osgi.annotation.versioning.ProviderType;

/** Adds to a program. Not thread-safe. */
@ProviderType
public interface ProgramBuilder {
  /** A new continuous variable; a constant if its bounds are equal. */
  Expression variable(double lower, double upper);

  /** A new variable that is 0 or 1. */
  Expression binary();

  /** A rule that defines the model, and that no explanation will propose to relax. */
  void require(Constraint constraint);

  /**
   * At most one of two amounts may be above zero. Both must be non-negative and have finite upper
   * bounds. A binary is spent on this only where an answer breaks it.
   */
  void exclude(Expression first, Expression second);

  /**
   * Requires {@code first × second = Σ legs²} with both factors non-negative. It is solved as the
   * cone {@code ≥}, and repaired where that leaves slack.
   *
   * @param slackKw how many kW of error one unit of slack in {@code first} stands for; 0 if the
   *     cone itself is what is meant
   */
  void cone(Expression first, Expression second, double slackKw, Expression... legs);

  /** Adds a non-negative amount, in kWh, to keep small among plans of equal cost. */
  void avoid(Expression amountKwh);
}
