package org.gridpact.it.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;

/** What keeps every bundle replaceable, and at home in any container. */
class BundleRulesTest {
  private static final String API = "org.gridpact.api";

  /** Besides the API: OSGi's specifications and the Java platform. */
  private static final String OPEN_TO_ALL =
      "(org\\.gridpact\\.api|org\\.osgi|javax|org\\.w3c|org\\.xml|org\\.ietf)(\\..*)?";

  /** The hosts that a bundle at the edge exists to talk to. */
  private static final Map<String, String> HOSTS =
      Map.of(
          "org.gridpact.web", "(jakarta\\.servlet|org\\.apache\\.felix\\.http).*",
          "org.gridpact.shell", "org\\.apache\\.felix\\.service\\.command",
          "org.gridpact.connector.openems", "io\\.openems\\..*");

  static List<String> bundles() {
    return Product.distribution().matching(List.of("org.gridpact.*")).stream()
        .map(jar -> jar.getFileName().toString().replaceFirst("\\.jar$", ""))
        .toList();
  }

  @Test
  void everyBundleOfTheCheckoutIsShipped() throws IOException {
    try (Stream<Path> folders = Files.list(Product.root().resolve("bundles"))) {
      assertThat(
              folders
                  .filter(folder -> Files.exists(folder.resolve("bnd.bnd")))
                  .map(folder -> "org.gridpact." + folder.getFileName())
                  .filter(name -> !name.equals("org.gridpact.testkit")))
          .containsExactlyInAnyOrderElementsOf(bundles());
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void importsOnlyTheApiOfOursAndNoLibrary(String name) throws IOException {
    Domain manifest = Domain.domain(Product.bundle(name).toFile());
    Parameters imports = manifest.getImportPackage();
    List<String> forbidden = new ArrayList<>();
    imports.forEach(
        (imported, attributes) -> {
          boolean optional = "optional".equals(attributes.get("resolution:"));
          boolean tied = imported.matches("org\\.(gridpact|eclipse\\.(osgi|equinox)).*");
          if (!imported.matches(OPEN_TO_ALL)
              && !imported.matches(HOSTS.getOrDefault(name, ""))
              && (tied || !optional)) {
            forbidden.add(imported);
          }
        });
    assertThat(forbidden).isEmpty();
    assertThat(manifest.getRequireBundle()).isEmpty();
    assertThat(manifest.getDynamicImportPackage()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyTheApiExportsAndWithVersions(String name) throws IOException {
    Parameters exports = Domain.domain(Product.bundle(name).toFile()).getExportPackage();
    assertThat(exports.isEmpty()).isEqualTo(!name.equals(API));
    exports.forEach(
        (exported, attributes) -> {
          assertThat(exported).startsWith(API);
          assertThat(attributes.getVersion()).as(exported).isNotBlank();
          assertThat(attributes.getOrDefault("uses:", API).split(","))
              .as("the types that %s shows", exported)
              .allMatch(used -> used.startsWith(API) || used.equals("org.jspecify.annotations"));
        });
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void holdsNoCodeOfAnotherBundleAndNoServiceLoader(String name) throws Exception {
    String own = name.replace('.', '/') + "/";
    try (Jar jar = new Jar(Product.bundle(name).toFile())) {
      List<String> ours =
          jar.getResourceNames(path -> path.matches("org/gridpact/.*\\.class")).toList();
      assertThat(ours)
          .isNotEmpty()
          .allMatch(path -> path.startsWith(own) || path.startsWith("org/gridpact/support/"));
      for (String path : ours) {
        byte[] code = jar.getResource(path).openInputStream().readAllBytes();
        assertThat(
                new String(code, StandardCharsets.ISO_8859_1).contains("java/util/ServiceLoader"))
            .as("%s uses ServiceLoader", path)
            .isFalse();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyShippedBundleStarts(FrameworkKind kind) {
    try (Container container = Container.on(kind).with("*").start()) {
      assertThat(bundles().stream().filter(name -> !name.equals(API)))
          .allMatch(name -> container.bundle(name).getState() == Bundle.ACTIVE);
    }
  }
}
