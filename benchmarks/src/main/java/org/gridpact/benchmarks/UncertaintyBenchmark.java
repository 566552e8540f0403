package org.gridpact.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;

/**
 * The net rule against the full one, and the time that RKDE takes beside a plan. All of it runs on
 * the calling thread, whose processor time does not depend on what else the machine is doing.
 */
final class UncertaintyBenchmark implements Benchmark {
  private static final String STRATEGY =
      """
      {"hedge": {"type": "adjustable", "rule": "%s"}, "uncertainty": {"type": "box", "phi": 0.2},
       "solver": {"type": "%s", "timeLimitSeconds": 900}, "settlement": {"type": "none"}}
      """;

  @Override
  public void run(Figures figures) throws Exception {
    try (Container container = Container.start(FrameworkKind.EQUINOX)) {
      Providers providers = container.service(Catalog.class).snapshot();
      Planner planner = container.service(Planner.class);
      Path example = Product.example("three-microgrids");
      String linear =
          Files.readString(example).replaceAll("\"(a|discomfort)\": [-+.\\de]+", "\"$1\": 0");
      CaseFile file =
          container
              .service(CaseReader.class)
              .openConfined(linear, "linear", Objects.requireNonNull(example.getParent()));
      Case net =
          file.read(providers, ReadOptions.DEFAULT.withStrategy(STRATEGY.formatted("net", "auto")));
      Case full =
          file.read(
              providers, ReadOptions.DEFAULT.withStrategy(STRATEGY.formatted("full", "highs")));

      Plan[] plans = new Plan[2];
      double netSeconds =
          cpuSeconds(150, 31, () -> plans[0] = planner.plan(net, providers, Control.NONE));
      double fullSeconds =
          cpuSeconds(0, 1, () -> plans[1] = planner.plan(full, providers, Control.NONE));
      figures.compare("Full rule on HiGHS", fullSeconds, "Net rule, auto", netSeconds, "s");
      figures.compare(
          "Its cost", plans[1].objective(), "Net rule, auto", plans[0].objective(), net.currency());

      UncertaintySet rkde = providers.get(UncertaintySet.class, "rkde", Place.NOWHERE);
      double few = rkdeSeconds(rkde, net.horizon(), 1100);
      figures.compare(
          "RKDE, 72 intervals of 1,100 samples", few, "Net rule, auto", netSeconds, "s");
      figures.compare(
          "RKDE, 11,000 samples",
          rkdeSeconds(rkde, net.horizon(), 11_000),
          "1,100 samples",
          few,
          "s");
    }
  }

  private static double cpuSeconds(int warmUps, int runs, Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    double[] seconds = new double[warmUps + runs];
    for (int k = 0; k < seconds.length; k++) {
      long start = threads.getCurrentThreadCpuTime();
      work.run();
      seconds[k] = (threads.getCurrentThreadCpuTime() - start) / 1e9;
    }
    return Figures.median(Arrays.copyOfRange(seconds, warmUps, seconds.length));
  }

  /** Three assets with normal errors, and one outlier within ten sigmas for every ten of those. */
  private static double rkdeSeconds(UncertaintySet rkde, Horizon horizon, int count) {
    Random random = new Random(1);
    double[] forecastKw = new double[horizon.periods()];
    Arrays.fill(forecastKw, 100);
    List<ErrorSource> errors = new ArrayList<>();
    for (int asset = 0; asset < 3; asset++) {
      double[][] rows = new double[count][horizon.periods()];
      for (int k = 0; k < count; k++) {
        boolean outlier = k % 11 == 0;
        Arrays.setAll(rows[k], t -> outlier ? random.nextDouble(-10, 10) : random.nextGaussian());
      }
      Samples samples = new Samples(rows, false, null);
      errors.add(
          new ErrorSource(
              "wind" + asset,
              ErrorSource.Kind.RENEWABLE,
              forecastKw,
              200,
              null,
              null,
              samples,
              Place.NOWHERE));
    }
    Settings settings =
        Settings.of(Map.of()).withDefaults(rkde.describe().settings(), horizon.periods());
    return cpuSeconds(20, 15, () -> rkde.shape(errors, settings, horizon, Control.NONE));
  }
}
