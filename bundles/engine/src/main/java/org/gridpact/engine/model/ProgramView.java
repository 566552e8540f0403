package org.gridpact.engine.model;

import org.gridpact.api.Horizon;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;

/** A provider's access to the program that is being built. */
abstract class ProgramView implements ProgramBuilder {
  final Workshop workshop;

  ProgramView(Workshop workshop) {
    this.workshop = workshop;
  }

  public Horizon horizon() {
    return workshop.horizon();
  }

  @Override
  public Expression variable(double lower, double upper) {
    return workshop.program().variable(lower, upper);
  }

  @Override
  public Expression binary() {
    return workshop.program().binary();
  }

  @Override
  public void require(Constraint constraint) {
    workshop.program().require(constraint);
  }

  @Override
  public void exclude(Expression first, Expression second) {
    workshop.program().exclude(first, second);
  }

  @Override
  public void cone(Expression first, Expression second, double slackKw, Expression... legs) {
    workshop.program().cone(first, second, slackKw, legs);
  }

  @Override
  public void avoid(Expression amountKwh) {
    workshop.avoid(amountKwh);
  }
}
