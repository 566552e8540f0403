package org.gridpact.it.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;

/** Rolls through days whose errors are heavy-tailed, persistent and grow threefold. */
class ReliabilityTest {
  private static final int PERIODS = 8;
  private static final int WINDOW = 30;
  private static final int DAYS = 230;
  private static final String CASE =
      Planning.site(
          PERIODS,
          "{'id': 'wind', 'type': 'renewable', 'powerKw': 500}",
          "{'id': 'grid', 'type': 'grid', 'maxImportKw': 900, 'maxExportKw': 900, 'buyPrice': 0.3, 'sellPrice': 0.1}");

  /** Knows nothing of sizes: every error lies within one mean absolute sample of zero. */
  private static final class VendorSet implements UncertaintySet {
    @Override
    public Description describe() {
      return Description.of("A vendor's set.", RELIABILITY);
    }

    @Override
    public Polyhedron shape(
        List<ErrorSource> errors, Settings settings, Horizon horizon, Control control) {
      double[] high = new double[PERIODS];
      Arrays.fill(
          high,
          Arrays.stream(errors.get(0).samples().rows())
              .flatMapToDouble(Arrays::stream)
              .map(Math::abs)
              .average()
              .orElseThrow());
      double[] low = Arrays.stream(high).map(kw -> -kw).toArray();
      Expression[][] errorsKw = {
        IntStream.range(0, PERIODS).mapToObj(Expression::column).toArray(Expression[]::new)
      };
      return new Polyhedron(
          low, high, List.of(), errorsKw, new double[][] {low}, new double[][] {high});
    }
  }

  private record WithVendor(Providers installed) implements Providers {
    @Override
    public List<String> types(Class<? extends Provider> point) {
      return installed.types(point);
    }

    @Override
    public <P extends Provider> Optional<P> find(Class<P> point, String type) {
      return type.equals("vendor")
          ? Optional.of(point.cast(new VendorSet()))
          : installed.find(point, type);
    }

    @Override
    public <P extends Provider> P get(Class<P> point, String type, Place place) {
      return find(point, type).orElseThrow();
    }

    @Override
    public boolean stale() {
      return false;
    }
  }

  private static double[][] errorsKw() {
    Random random = new Random(5);
    double[][] errorsKw = new double[DAYS][PERIODS];
    double weather = 0;
    for (int d = 0; d < DAYS; d++) {
      for (int t = 0; t < PERIODS; t++) {
        weather = 0.6 * weather + 0.8 * random.nextGaussian();
        errorsKw[d][t] = 10 * (2 - Math.cos(2 * Math.PI * d / DAYS)) * Math.sinh(0.8 * weather);
      }
    }
    return errorsKw;
  }

  private static double held(String set, double reliability) {
    Case stated =
        Planning.read(CASE, "{'hedge': {'type': 'margin'}, 'uncertainty': {'type': 'box'}}");
    Providers providers = new WithVendor(Planning.providers());
    Settings settings =
        Settings.of(Map.of("reliability", reliability))
            .withDefaults(
                providers.get(UncertaintySet.class, set, Place.NOWHERE).describe().settings(),
                PERIODS);
    Case problem =
        stated.withStrategy(
            stated.strategy().with(Strategy.Part.UNCERTAINTY, new Choice(set, settings)));
    double[][] errorsKw = errorsKw();
    double[][] forecastsKw = new double[WINDOW][PERIODS];
    Arrays.stream(forecastsKw).forEach(day -> Arrays.fill(day, 500));
    int held = 0;
    for (int d = WINDOW; d < DAYS; d++) {
      Samples past = new Samples(Arrays.copyOfRange(errorsKw, d - WINDOW, d), false, forecastsKw);
      Plan plan =
          Planning.service(Planner.class)
              .plan(Sampled.with(problem, "home", "wind", past), providers, Control.NONE);
      for (int t = 0; t < PERIODS; t++) {
        held += -errorsKw[d][t] <= plan.sites().get("home").protection().marginKw()[t] ? 1 : 0;
      }
    }
    return (double) held / (DAYS - WINDOW) / PERIODS;
  }

  @Test
  void holdsWithinTwoPointsOnDaysNotYetSeen() {
    assertThat(held("box", 0.9)).isCloseTo(0.9, within(0.02));
    assertThat(held("gamma", 0.95)).isCloseTo(0.95, within(0.02));
  }

  @Test
  void sizesAVendorsSetThatHasNoSizeSetting() {
    assertThat(held("vendor", 0.95)).isCloseTo(0.95, within(0.02));
  }

  @Test
  void tellsTheSizeThatItFound() {
    Case problem =
        Planning.read(
            CASE,
            "{'hedge': {'type': 'margin'}, 'uncertainty': {'type': 'rkde', 'reliability': 0.9}}");
    Plan plan =
        Planning.plan(Sampled.with(problem, "home", "wind", new Samples(errorsKw(), false, null)));
    assertThat(plan.warnings())
        .singleElement()
        .asString()
        .containsPattern("reliability of 0.9 .* confidence is 0.(79|80)");
  }
}
