package org.gridpact.hedges;

import java.util.Arrays;
import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Samples;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.support.uncertainty.ErrorGenerator;
import org.gridpact.support.uncertainty.Errors;
import org.gridpact.support.uncertainty.Region;

/**
 * The outcomes that some sites face together.
 *
 * @param netErrorsKw by site, scenario and period
 */
record Scenarios(double[][][] netErrorsKw, double[] probabilities) {
  static final Setting DRAWS =
      Setting.integer(
              "scenarios",
              "Draws this many scenarios like each asset's samples or bounds. Left out, the samples"
                  + " themselves are the scenarios.")
          .atLeast(1)
          .atMost(100_000);

  static final Setting SEED =
      Setting.integer("seed", "The same seed draws the same scenarios.").atLeast(0).orElse(1);

  static final Setting REDUCE_TO =
      Setting.integer("reduceTo", "Keeps only this many scenarios, by backward reduction.")
          .atLeast(1);

  /** Every site must have something uncertain. */
  static Scenarios of(List<Exposure> sites, Settings settings, Horizon horizon, Control control) {
    double[][][] net = new double[sites.size()][][];
    for (int s = 0; s < net.length; s++) {
      Exposure site = sites.get(s);
      double[][][] errorsKw =
          settings.has(DRAWS.name())
              ? new ErrorGenerator(
                      settings.integer(SEED.name()),
                      settings.integer(DRAWS.name()),
                      horizon.stepHours())
                  .draw(site.site().id(), site.errors())
              : sampled(site, sites.get(0));
      net[s] =
          Arrays.stream(errorsKw)
              .map(day -> Errors.netKw(site.errors(), day, horizon.periods()))
              .toArray(double[][]::new);
    }
    double[] probabilities = new double[net[0].length];
    Arrays.fill(probabilities, 1.0 / probabilities.length);
    Scenarios all = new Scenarios(net, probabilities);
    int kept = (int) settings.number(REDUCE_TO.name(), probabilities.length);
    return kept < probabilities.length ? new Reduction(all, control).keep(kept) : all;
  }

  private static double[][][] sampled(Exposure site, Exposure first) {
    double[][][] errorsKw = new double[countSamples(site, first)][site.errors().size()][];
    for (int i = 0; i < site.errors().size(); i++) {
      ErrorSource source = site.errors().get(i);
      Samples samples = samples(source);
      for (int k = 0; k < errorsKw.length; k++) {
        errorsKw[k][i] = Errors.rowKw(source, samples, k);
      }
    }
    return errorsKw;
  }

  /** How many samples each of a site's assets has. It must be as many as at the first site. */
  static int countSamples(Exposure site, Exposure first) {
    ErrorSource model = first.errors().get(0);
    int count = samples(model).rows().length;
    for (ErrorSource source : site.errors()) {
      Samples samples = samples(source);
      if (samples.rows().length != count) {
        throw new InputException(
            new Fault(
                source.place(),
                "\"%s\" of site \"%s\" has %s samples, and \"%s\" of site \"%s\" has %s."
                    .formatted(
                        source.asset(),
                        site.site().id(),
                        samples.rows().length,
                        model.asset(),
                        first.site().id(),
                        count),
                "Row k of every asset is scenario k: give them the same days, or set the hedge's"
                    + " \"scenarios\" to draw them."));
      }
    }
    return count;
  }

  private static Samples samples(ErrorSource source) {
    return Errors.samples(
        source,
        "A hedge on scenarios",
        "set the hedge's \"scenarios\" to draw them from its bounds");
  }

  /** A share of the box from a site's lowest net error in each period to its highest, around 0. */
  Region span(int site, double share) {
    int periods = netErrorsKw[site][0].length;
    double[] lowKw = new double[periods];
    double[] highKw = new double[periods];
    for (double[] scenario : netErrorsKw[site]) {
      Arrays.setAll(lowKw, t -> Math.min(lowKw[t], share * scenario[t]));
      Arrays.setAll(highKw, t -> Math.max(highKw[t], share * scenario[t]));
    }
    return Region.ofBox(lowKw, highKw);
  }

  int count() {
    return probabilities.length;
  }
}
