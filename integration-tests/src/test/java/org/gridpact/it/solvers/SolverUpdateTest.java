package org.gridpact.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.program.Solver;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Updates a solver's bundle in a live framework. {@code -Dupdates=200} makes it a long test. */
class SolverUpdateTest {
  private static final int UPDATES = Integer.getInteger("updates", 5);

  @ParameterizedTest
  @CsvSource({"EQUINOX, highs", "FELIX, highs", "EQUINOX, ojalgo"})
  void everyRevisionSolvesAndNoneStaysBehind(FrameworkKind kind, String type) throws Exception {
    String name = "org.gridpact.solver." + type;
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (Container container = Container.start(kind)) {
      for (int update = 0; update < UPDATES; update++) {
        loaders.add(planWith(container, type));
        container.update(container.bundle(name), Product.bundle(name));
      }
      planWith(container, type);

      for (int tries = 0; tries < 50 && loaders.stream().anyMatch(l -> l.get() != null); tries++) {
        System.gc();
        Thread.sleep(100);
      }
      assertThat(loaders.stream().filter(loader -> loader.get() != null).count()).isZero();
      assertThat(Thread.getAllStackTraces().keySet())
          .filteredOn(thread -> !before.contains(thread))
          .noneMatch(thread -> thread.getName().matches("(?i).*(jna|ojalgo).*"));
      Path maps = Path.of("/proc/self/maps");
      if (Files.exists(maps)) {
        assertThat(Files.readAllLines(maps))
            .filteredOn(line -> line.matches(".* r-xp .*/highs-\\w+\\.so.*"))
            .hasSizeLessThan(2);
      }
    }
  }

  private static WeakReference<ClassLoader> planWith(Container container, String type) {
    Solver solver = container.service(Solver.class, "(type=" + type + ")");
    Providers providers = container.service(Catalog.class).snapshot();
    Case problem =
        container
            .service(CaseReader.class)
            .open(Product.example("commitment"))
            .read(
                providers,
                ReadOptions.DEFAULT.withStrategy(
                    "{\"solver\": {\"type\": \""
                        + type
                        + "\"}, \"settlement\": {\"type\": \"none\"}}"));
    Plan plan = container.service(Planner.class).plan(problem, providers, Control.NONE);
    assertThat(plan.solvers()).containsExactly(type);
    assertThat(plan.objective()).isCloseTo(3394.7756, within(0.35));
    return new WeakReference<>(solver.getClass().getClassLoader());
  }
}
