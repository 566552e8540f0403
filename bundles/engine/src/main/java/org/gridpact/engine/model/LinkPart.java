package org.gridpact.engine.model;

import java.util.Arrays;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.model.Link;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.program.Expression;

/** One link in a model, which holds both of its ends or one. */
final class LinkPart {
  private static final Limit MAX_KW = Limit.rating("maxKw", Unit.KW);

  private final Link link;
  private final double hours;
  private final Expression[] kw;
  private final Expression[] kvar;

  /**
   * Adds the link's flows and fee.
   *
   * @param open whether its other end is outside the model
   * @param reactive whether either end may balance reactive power
   */
  LinkPart(Workshop workshop, Link link, boolean open, boolean reactive) {
    this.link = link;
    this.hours = workshop.horizon().stepHours();
    this.kw = Outputs.zeros(workshop.horizon().periods());
    this.kvar = Outputs.zeros(kw.length);
    Assembler program = workshop.program();
    var owner = new Rules.Owner(link.from(), link.id(), Settings.of(Map.of("maxKw", link.maxKw())));
    for (int t = 0; t < kw.length; t++) {
      if (link.maxKw()[t] > 0) {
        Expression forward = program.variable(0, Double.POSITIVE_INFINITY);
        Expression back = program.variable(0, Double.POSITIVE_INFINITY);
        workshop.limit(owner, MAX_KW, t, forward.atMost(link.maxKw()[t]));
        workshop.limit(owner, MAX_KW, t, back.atMost(link.maxKw()[t]));
        Expression carriedKwh = forward.plus(back).times(hours);
        if (link.feePrice()[t] > 0) {
          workshop.cost(carriedKwh.times(link.feePrice()[t] * (open ? 0.5 : 1)));
        } else {
          workshop.avoid(carriedKwh);
        }
        Expression flow = forward.minus(back);
        kw[t] = open ? Expression.column(program.columnOf(flow)) : flow;
      }
      if (reactive) {
        kvar[t] = program.variable(-link.maxKvar()[t], link.maxKvar()[t]);
      }
    }
  }

  Link link() {
    return link;
  }

  Model.Flow flow() {
    return new Model.Flow(kw, kvar);
  }

  void connect(String site, Buses buses) {
    if (site.equals(link.to())) {
      buses.connect(link.toBus(), link.place(), kw, kvar);
    } else {
      buses.connect(link.fromBus(), link.place(), negated(kw), negated(kvar));
    }
  }

  private static Expression[] negated(Expression[] flows) {
    return Arrays.stream(flows).map(Expression::negated).toArray(Expression[]::new);
  }

  double feePerEnd(double[] values) {
    double fee = 0;
    for (int t = 0; t < kw.length; t++) {
      fee += hours * link.feePrice()[t] * Math.abs(kw[t].valueAt(values));
    }
    return fee / 2;
  }

  LinkPlan read(double[] values) {
    return new LinkPlan(
        link.from(), link.to(), Outputs.read(kw, values), Outputs.read(kvar, values), null);
  }
}
