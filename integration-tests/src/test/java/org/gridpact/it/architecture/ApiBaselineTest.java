package org.gridpact.it.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.nio.file.Path;
import java.util.List;
import org.gridpact.harness.Product;
import org.junit.jupiter.api.Test;

/** bnd compares the API with its last release: a package's version must tell what has changed. */
class ApiBaselineTest {
  private static final Path RELEASED = Product.root().resolve("cnf/release/org.gridpact.api.jar");

  @Test
  void everyChangeSinceTheReleaseIsVersioned() throws Exception {
    try (Jar built = new Jar(Product.bundle("org.gridpact.api").toFile())) {
      assertThat(faults(built)).isEmpty();
    }
  }

  @Test
  void aRemovedTypeIsCaught() throws Exception {
    try (Jar changed = new Jar(RELEASED.toFile())) {
      changed.remove("org/gridpact/api/engine/Catalog.class");
      assertThat(faults(changed)).singleElement().asString().contains("api.engine", "Catalog");
    }
  }

  private static List<String> faults(Jar newer) throws Exception {
    try (Processor reporter = new Processor();
        Jar released = new Jar(RELEASED.toFile())) {
      return new Baseline(reporter, new DiffPluginImpl())
          .baseline(newer, released, null).stream()
              .filter(info -> info.mismatch || info.packageDiff.getDelta() == Delta.REMOVED)
              .map(
                  info ->
                      "%s needs version %s: %s"
                          .formatted(
                              info.packageName, info.suggestedVersion, changes(info.packageDiff)))
              .toList();
    }
  }

  private static List<String> changes(Diff diff) {
    return diff.getChildren().stream()
        .filter(type -> type.getDelta() != Delta.UNCHANGED)
        .map(type -> type.getName() + " " + type.getDelta())
        .toList();
  }
}
