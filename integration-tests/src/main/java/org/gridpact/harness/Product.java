package org.gridpact.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridpact.launcher.Distribution;

/** Where the checkout and the built product are. */
public final class Product {
  private Product() {}

  /** The checkout: the property {@code gridpact.root}, or else found above the working folder. */
  public static Path root() {
    Path folder = Path.of(System.getProperty("gridpact.root", "")).toAbsolutePath();
    for (; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("bnd-workspace"))) {
        return folder;
      }
    }
    throw new IllegalStateException("Set gridpact.root to the checkout");
  }

  /** The case file of a shipped example, such as {@code three-microgrids}. */
  public static Path example(String name) {
    return root().resolve("examples").resolve(name).resolve("case.json");
  }

  /** The container as {@code mvn package} left it. */
  public static Distribution distribution() {
    try {
      return new Distribution(root().resolve("bnd-workspace/target/gridpact"));
    } catch (IOException e) {
      throw new UncheckedIOException("The container is not built. Run mvn package.", e);
    }
  }

  /** The jar of a shipped bundle, such as {@code org.gridpact.solver.highs}. */
  public static Path bundle(String name) {
    List<Path> jars = distribution().matching(List.of(name));
    if (jars.size() != 1) {
      throw new IllegalArgumentException(jars.size() + " shipped bundles are named " + name);
    }
    return jars.get(0);
  }
}
