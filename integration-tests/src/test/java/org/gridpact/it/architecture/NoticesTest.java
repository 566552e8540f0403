package org.gridpact.it.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridpact.harness.Product;
import org.junit.jupiter.api.Test;

class NoticesTest {
  private static final Pattern DEPENDENCY =
      Pattern.compile("<dependency>\\s*<groupId>(.*?)</groupId>(.*?)</dependency>", Pattern.DOTALL);

  @Test
  void everyShippedLibraryIsNamedInTheNotices() throws IOException {
    Set<String> groups = new TreeSet<>();
    try (Stream<Path> bundles = Files.list(Product.root().resolve("bundles"))) {
      Path container = Product.root().resolve("bnd-workspace");
      for (Path module : Stream.concat(bundles, Stream.of(container)).toList()) {
        if (Files.exists(module.resolve("pom.xml")) && !module.endsWith("testkit")) {
          DEPENDENCY
              .matcher(Files.readString(module.resolve("pom.xml")))
              .results()
              .filter(found -> !found.group(2).contains("<scope>test<"))
              .forEach(found -> groups.add(found.group(1)));
        }
      }
    }
    groups.remove("org.gridpact");
    String notices = Files.readString(Product.root().resolve("THIRD-PARTY.md"));
    assertThat(groups)
        .isNotEmpty()
        .filteredOn(group -> !notices.contains("`" + group + "`"))
        .isEmpty();
  }
}
