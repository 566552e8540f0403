package org.gridpact.uncertainty.budget;

import java.util.Arrays;
import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.support.uncertainty.Errors;

/** Writes each error as a harmful and a helpful share of the way to its bounds. */
final class Deviations {
  private final Expression[][] harmful;
  private final Expression[][] helpful;
  private final Expression[][] errorsKw;
  private final double[][] lowKw;
  private final double[][] highKw;
  private int columns;

  /**
   * Gives each share a column from 0 to 1.
   *
   * @param keepIdle whether a share that moves nothing gets one too
   */
  Deviations(List<ErrorSource> errors, Settings settings, Control control, boolean keepIdle) {
    int periods = errors.get(0).forecastKw().length;
    harmful = new Expression[errors.size()][periods];
    helpful = new Expression[errors.size()][periods];
    errorsKw = new Expression[errors.size()][periods];
    lowKw = new double[errors.size()][periods];
    highKw = new double[errors.size()][periods];
    double confidence = settings.number(Errors.CONFIDENCE.name());
    for (int i = 0; i < errors.size(); i++) {
      Errors.Interval interval = Errors.interval(errors.get(i), confidence, control);
      boolean lessHarms = errors.get(i).kind() == ErrorSource.Kind.RENEWABLE;
      for (int t = 0; t < periods; t++) {
        // Deviations start at the forecast, so the interval holds it even if no sample does.
        lowKw[i][t] = Math.min(0, interval.lowKw()[t]);
        highKw[i][t] = Math.max(0, interval.highKw()[t]);
        Expression less = share(keepIdle || lowKw[i][t] < 0);
        Expression more = share(keepIdle || highKw[i][t] > 0);
        errorsKw[i][t] = less.times(lowKw[i][t]).plus(highKw[i][t], more);
        harmful[i][t] = lessHarms ? less : more;
        helpful[i][t] = lessHarms ? more : less;
      }
    }
  }

  private Expression share(boolean needed) {
    return needed ? Expression.column(columns++) : Expression.ZERO;
  }

  /** Per source and period: the share that adds to the site's shortfall. */
  Expression[][] harmful() {
    return harmful;
  }

  Expression[][] helpful() {
    return helpful;
  }

  /** Whether an error can be other than zero. */
  boolean varies(int source, int period) {
    return highKw[source][period] > lowKw[source][period];
  }

  Polyhedron within(List<Constraint> constraints) {
    double[] upper = new double[columns];
    Arrays.fill(upper, 1);
    return new Polyhedron(new double[columns], upper, constraints, errorsKw, lowKw, highKw);
  }
}
