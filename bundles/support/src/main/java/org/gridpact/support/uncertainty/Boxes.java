package org.gridpact.support.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;

/** Builds the set in which every error lies in its interval, with or without a band. */
public final class Boxes {
  public static final Setting PHI =
      Setting.number(
              "phi",
              Unit.NONE,
              "Keeps the net error summed over the horizon within this share of the summed"
                  + " half-widths of its centre. Left out, there is no such band.")
          .atLeast(0)
          .atMost(1);

  private Boxes() {}

  /** The box of the intervals, one per source, with the band that the settings ask for. */
  public static Polyhedron of(
      List<ErrorSource> errors, List<Errors.Interval> intervals, Settings settings) {
    int sources = errors.size();
    Expression[][] errorsKw = new Expression[sources][];
    double[][] lowKw = new double[sources][];
    double[][] highKw = new double[sources][];
    List<Expression> offCentre = new ArrayList<>();
    double halfWidthsKw = 0;
    for (int i = 0; i < sources; i++) {
      lowKw[i] = intervals.get(i).lowKw();
      highKw[i] = intervals.get(i).highKw();
      errorsKw[i] = new Expression[lowKw[i].length];
      for (int t = 0; t < lowKw[i].length; t++) {
        double halfKw = (highKw[i][t] - lowKw[i][t]) / 2;
        Expression deviation = Expression.column(offCentre.size()).times(halfKw);
        errorsKw[i][t] = deviation.plus(lowKw[i][t] + halfKw);
        if (halfKw > 0) {
          offCentre.add(deviation.times(errors.get(i).kind().sign()));
          halfWidthsKw += halfKw;
        }
      }
    }
    double[] lower = new double[offCentre.size()];
    double[] upper = new double[offCentre.size()];
    Arrays.fill(lower, -1);
    Arrays.fill(upper, 1);
    double bandKw = settings.number(PHI.name(), 1) * halfWidthsKw;
    List<Constraint> band =
        bandKw < halfWidthsKw
            ? List.of(Expression.sum(offCentre).between(-bandKw, bandKw))
            : List.of();
    return new Polyhedron(lower, upper, band, errorsKw, lowKw, highKw);
  }
}
