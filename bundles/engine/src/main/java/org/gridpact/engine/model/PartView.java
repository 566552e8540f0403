package org.gridpact.engine.model;

import org.gridpact.api.Settings;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.asset.PartBuilder;
import org.gridpact.api.program.Constraint;

/** The access of an asset's or a network's model, which has settings and limits. */
abstract class PartView extends ProgramView implements PartBuilder {
  private final Rules.Owner owner;

  PartView(Workshop workshop, Rules.Owner owner) {
    super(workshop);
    this.owner = owner;
  }

  @Override
  public Settings settings() {
    return owner.settings();
  }

  @Override
  public void limit(Limit limit, int period, Constraint constraint) {
    workshop.limit(owner, limit, period, constraint);
  }

  @Override
  public void warn(String sentence) {
    workshop.run().control().warn(owner.site() + "/" + owner.subject() + ": " + sentence);
  }
}
