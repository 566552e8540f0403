package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.support.uncertainty.Recourse;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.support.uncertainty.Room;

/** Rules that answer each period's net error: adds them to a program, and reads them back. */
final class NetRule implements SiteRules {
  private final HedgeBuilder.HedgedSite site;
  private final Imbalance prices;
  private final double stepHours;
  private final NetRange range;
  private final List<Mover> movers;
  private final NetRuleModel model;

  NetRule(HedgeBuilder hedge, HedgeBuilder.HedgedSite site, Polyhedron set) {
    this.site = site;
    prices = ImbalancePrices.of(site.exposure(), hedge.horizon());
    stepHours = hedge.horizon().stepHours();
    range = new NetRange(Region.ofNetErrors(site.exposure().errors(), set, hedge::solver));
    movers = Mover.of(site.flexibility());
    model = new NetRuleModel(hedge, range, movers, prices);
    hedge.cost(model.build().times(stepHours));
  }

  @Override
  public Protection read(double[] values) {
    int periods = range.lowKw().length;
    List<String> assets = new ArrayList<>();
    List<Room> rooms = new ArrayList<>();
    int count = movers.stream().mapToInt(mover -> mover.assets().size()).sum();
    double[][] atLow = new double[count][periods];
    double[][] atHigh = new double[count][periods];
    boolean[][] loose = new boolean[count][];
    for (int m = 0; m < movers.size(); m++) {
      for (String asset : movers.get(m).assets()) {
        Room room = Room.of(Objects.requireNonNull(site.flexibility().get(asset)), values);
        for (int t = 0; t < periods; t++) {
          double share = movers.get(m).share(room, t, values);
          atLow[rooms.size()][t] =
              room.within(t, share * model.moveKw(m, t, false).valueAt(values));
          atHigh[rooms.size()][t] =
              room.within(t, share * model.moveKw(m, t, true).valueAt(values));
        }
        loose[rooms.size()] = model.loose(m);
        assets.add(asset);
        rooms.add(room);
      }
    }
    MeritRules merit =
        new MeritRules(new Recourse(rooms, prices, stepHours), range, atLow, atHigh, loose);
    return new Protection(
        new double[periods],
        merit.worstCost(),
        merit.rules(assets, site, values),
        merit.siteRules(),
        range.series());
  }
}
