package org.gridpact.studies.replay;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gridpact.api.Horizon;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.support.uncertainty.Errors;
import org.gridpact.support.uncertainty.Recourse;
import org.gridpact.support.uncertainty.Room;

/** One planned site in real time. Errors are given per source of its exposure, and per period. */
public final class Replay {
  /** A shortfall this close to the protection's edge is inside it. */
  private static final double ROUNDING_KW = 1e-6;

  /**
   * What one day of errors comes to.
   *
   * @param cost of moves and imbalance, on top of the schedule's cost without its recourse cost
   * @param unservedKwh the shortfall that neither margin nor moves make up
   * @param movesKw by asset: the change from its scheduled power
   */
  public record Day(double cost, double unservedKwh, Map<String, double[]> movesKw) {}

  private final HedgeAudit.AuditedSite site;
  private final Protection protection;
  private final List<ErrorSource> sources;
  private final List<String> assets;
  private final Recourse recourse;
  private final int periods;

  /** At a site without imbalance prices, imbalance is free. */
  public Replay(HedgeAudit.AuditedSite site, Horizon horizon) {
    this.site = site;
    protection = site.plan().protection();
    sources = site.exposure().errors();
    periods = horizon.periods();
    assets = List.copyOf(site.flexibility().keySet());
    Imbalance free = new Imbalance(new double[periods], new double[periods]);
    recourse =
        new Recourse(
            site.flexibility().values().stream().map(Room::of).toList(),
            Objects.requireNonNullElse(site.exposure().site().imbalance(), free),
            horizon.stepHours());
  }

  public double[] netErrorKw(double[][] errorsKw) {
    return Errors.netKw(sources, errorsKw, periods);
  }

  /**
   * Whether a period's shortfall is within what the plan is protected against: its set, or without
   * a set its margin and all upward room.
   */
  public boolean held(int period, double netErrorKw) {
    double[] lowKw = protection.series().get(Protection.NET_ERROR_LOW);
    double coveredKw = protection.marginKw()[period];
    for (Room room : recourse.rooms()) {
      coveredKw += room.upKw()[period];
    }
    return -netErrorKw <= Math.max(0, lowKw == null ? coveredKw : -lowKw[period]) + ROUNDING_KW;
  }

  /** Days met by the cheapest moves, with each day known in advance. */
  public List<Day> best(double[][][] days, SolverSession solver) {
    double[][] overKw = Arrays.stream(days).map(this::overKw).toArray(double[][]::new);
    double[][][] movesKw = recourse.best(overKw, () -> solver);
    return IntStream.range(0, days.length).mapToObj(d -> day(overKw[d], movesKw[d])).toList();
  }

  /** A day met by the plan's rules. An asset without one keeps its schedule. */
  public Day byRule(double[][] errorsKw) {
    double[] netKw = netErrorKw(errorsKw);
    double[][] movesKw = new double[assets.size()][periods];
    for (int a = 0; a < movesKw.length; a++) {
      Rule rule = protection.rules().get(assets.get(a));
      if (rule == null) {
        continue;
      }
      double[] scheduledKw =
          Objects.requireNonNull(site.plan().assets().get(assets.get(a))).powerKw();
      Room room = recourse.rooms().get(a);
      for (int t = 0; t < periods; t++) {
        double wishKw = powerKw(rule, t, netKw[t], errorsKw) - scheduledKw[t];
        movesKw[a][t] = possible(wishKw, room, t, movesKw[a]);
      }
    }
    return day(overKw(errorsKw), movesKw);
  }

  private double powerKw(Rule rule, int t, double netErrorKw, double[][] errorsKw) {
    double kw = rule.setPointKw()[t] + rule.responsePerKw()[t] * netErrorKw;
    for (int i = 0; i < sources.size(); i++) {
      double[][] memory = rule.memory().get(sources.get(i).asset());
      for (int s = 0; memory != null && s < memory[t].length; s++) {
        kw += memory[t][s] * errorsKw[i][s];
      }
    }
    return Math.max(rule.minKw()[t], Math.min(rule.maxKw()[t], kw));
  }

  /** Outside the set a rule may ask more of a ramp or a store than it has; the asset then lags. */
  private static double possible(double wishKw, Room room, int t, double[] soFarKw) {
    List<Room.Tie> closing = room.tiesOf().get(t).stream().filter(tie -> tie.last() == t).toList();
    double[] span = room.span(t, closing, soFarKw, soFarKw);
    return room.within(t, Math.max(span[0], Math.min(span[1], wishKw)));
  }

  /** What is left over before any move: the margin was bought for a demand that is not there. */
  private double[] overKw(double[][] errorsKw) {
    double[] kw = netErrorKw(errorsKw);
    Arrays.setAll(kw, t -> kw[t] + protection.marginKw()[t]);
    return kw;
  }

  private Day day(double[] overKw, double[][] movesKw) {
    double unservedKwh = 0;
    for (int t = 0; t < periods; t++) {
      unservedKwh += recourse.stepHours() * Math.max(0, Recourse.shortageKw(t, overKw[t], movesKw));
    }
    Map<String, double[]> byAsset = new LinkedHashMap<>();
    for (int a = 0; a < movesKw.length; a++) {
      byAsset.put(assets.get(a), movesKw[a]);
    }
    return new Day(recourse.cost(overKw, movesKw), unservedKwh, byAsset);
  }
}
