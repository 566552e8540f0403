package org.gridpact.engine.model;

import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.HedgeBuilder;

/** The hedge's access to a model. */
final class HedgePart extends ProgramView implements HedgeBuilder {
  private final Settings settings;
  private final List<HedgedSite> sites;
  private final SolverSession solver;

  HedgePart(Workshop workshop, Settings settings, List<SitePart> sites, SolverSession solver) {
    super(workshop);
    this.settings = settings;
    this.sites = List.copyOf(sites);
    this.solver = solver;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Control control() {
    return workshop.run().control();
  }

  @Override
  public List<HedgedSite> sites() {
    return sites;
  }

  @Override
  public void cost(Expression money) {
    workshop.cost(money);
  }

  @Override
  public SolverSession solver() {
    return solver;
  }
}
