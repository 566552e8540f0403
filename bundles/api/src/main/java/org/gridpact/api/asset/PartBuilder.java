package org.gridpact.api.asset;

import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.ProgramBuilder;
import org.osgi.annotation.versioning.ProviderType;

/** What the models of assets and networks have in common. */
@ProviderType
public interface PartBuilder extends ProgramBuilder {
  Settings settings();

  Horizon horizon();

  /**
   * A rule that comes from a user's setting. When there is no plan, the engine names the limits
   * that would have to give, and by how much; when there is one, those that are worth most.
   *
   * @param period the period that it binds, or the last of those
   * @param constraint scaled so that missing it by 1 is missing the limit by one of its unit
   */
  void limit(Limit limit, int period, Constraint constraint);

  /** Adds a sentence to the plan's warnings, after the name of this part. */
  void warn(String sentence);
}
