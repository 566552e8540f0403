package org.gridpact.support.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.asset.Flexibility;

/**
 * The real-time moves that a fixed schedule leaves one asset: its flexibility in numbers.
 *
 * @param tiesOf per period, the couplings in which it takes part
 */
public record Room(
    double[] upKw,
    double[] downKw,
    double[] upPrice,
    double[] downPrice,
    List<Tie> ties,
    List<List<Tie>> tiesOf) {
  /** What a solver's rounding may take off a limit. It is given back, so that no move is forced. */
  private static final double ROUNDING = 1e-2;

  /** A coupling, with the number that its room has become. */
  public record Tie(int[] periods, double[] move, double[] upward, double room) {
    /** What a move uses of the room through term k. */
    public double use(int k, double moveKw) {
      return move[k] * moveKw + upward[k] * Math.max(0, moveKw);
    }

    /** The latest of its periods. */
    public int last() {
      return Arrays.stream(periods).max().orElse(0);
    }

    /** By how much the moves of all periods overrun the room. */
    public double excess(double[] movesKw) {
      double sum = -room;
      for (int k = 0; k < periods.length; k++) {
        sum += use(k, movesKw[periods[k]]);
      }
      return sum;
    }
  }

  /** From the constants of an audit. */
  public static Room of(Flexibility offer) {
    return of(offer, new double[0]);
  }

  /** From the expressions of a model, at a solution's values. */
  public static Room of(Flexibility offer, double[] values) {
    List<Tie> ties = new ArrayList<>();
    List<List<Tie>> tiesOf = new ArrayList<>();
    offer.upKw().forEach(period -> tiesOf.add(new ArrayList<>()));
    for (Flexibility.Coupling coupling : offer.couplings()) {
      double room = coupling.room().valueAt(values);
      Tie tie =
          new Tie(
              coupling.periods(),
              coupling.move(),
              coupling.upward(),
              room > -ROUNDING ? Math.max(0, room) : room);
      ties.add(tie);
      for (int t : tie.periods()) {
        tiesOf.get(t).add(tie);
      }
    }
    return new Room(
        offer.upKw().stream().mapToDouble(kw -> Math.max(0, kw.valueAt(values))).toArray(),
        offer.downKw().stream().mapToDouble(kw -> Math.max(0, kw.valueAt(values))).toArray(),
        offer.upPrice(),
        offer.downPrice(),
        ties,
        tiesOf);
  }

  /** The nearest move that the period's own room allows. */
  public double within(int period, double moveKw) {
    return Math.max(-downKw[period], Math.min(upKw[period], moveKw));
  }

  /** What an hour of this move costs. */
  public double hourlyCost(int period, double moveKw) {
    return moveKw * (moveKw > 0 ? upPrice[period] : downPrice[period]);
  }

  /**
   * The lowest and highest move in one period that keep some couplings, whichever of two given
   * moves each other period makes. If there is no such move, the lowest is above the highest.
   */
  public double[] span(int period, List<Tie> kept, double[] firstKw, double[] secondKw) {
    double least = -downKw[period];
    double most = upKw[period];
    for (Tie tie : kept) {
      double left = tie.room();
      double below = 0;
      double above = 0;
      for (int k = 0; k < tie.periods().length; k++) {
        int t = tie.periods()[k];
        if (t == period) {
          below += tie.move()[k];
          above += tie.move()[k] + tie.upward()[k];
        } else {
          left -= Math.max(tie.use(k, firstKw[t]), tie.use(k, secondKw[t]));
        }
      }
      // The term is convex, so it is the greater of its two lines, and each must fit.
      for (double slope : new double[] {below, above}) {
        if (slope > 0) {
          most = Math.min(most, left / slope);
        } else if (slope < 0) {
          least = Math.max(least, left / slope);
        }
      }
    }
    return new double[] {least, most};
  }
}
