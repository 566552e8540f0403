package org.gridpact.it.live;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.osgi.service.component.annotations.Component;

/** A vendor's set, which takes every error to be within 1 kW. */
@Component(property = "type=narrow")
public final class NarrowSet implements UncertaintySet {
  @Override
  public Description describe() {
    return Description.of("Within 1 kW.");
  }

  @Override
  public Polyhedron shape(
      List<ErrorSource> errors, Settings settings, Horizon horizon, Control control) {
    int periods = horizon.periods();
    Expression[][] errorsKw = new Expression[errors.size()][periods];
    double[][] lowKw = new double[errors.size()][];
    double[][] highKw = new double[errors.size()][];
    for (int source = 0; source < errors.size(); source++) {
      int first = source * periods;
      Arrays.setAll(errorsKw[source], t -> Expression.column(first + t));
      lowKw[source] = filled(periods, -1);
      highKw[source] = filled(periods, 1);
    }
    int size = errors.size() * periods;
    return new Polyhedron(filled(size, -1), filled(size, 1), List.of(), errorsKw, lowKw, highKw);
  }

  private static double[] filled(int size, double value) {
    return IntStream.range(0, size).mapToDouble(k -> value).toArray();
  }
}
