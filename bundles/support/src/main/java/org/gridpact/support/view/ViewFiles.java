package org.gridpact.support.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads a page's scripts and styles. Names that start with {@code view/} are the shared ones. */
public final class ViewFiles {
  private static final String SHARED = "view/";

  private ViewFiles() {}

  /** The text of a shared file, or of one that lies beside the owner's class. */
  public static Optional<String> find(Class<?> owner, String name) {
    try (InputStream in =
        name.startsWith(SHARED)
            ? ViewFiles.class.getResourceAsStream(name.substring(SHARED.length()))
            : owner.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@link #find}, for a file that must be there. */
  public static String read(Class<?> owner, String name) {
    Optional<String> text = find(owner, name);
    if (text.isEmpty()) {
      throw new IllegalStateException("The bundle lacks " + name + ".");
    }
    return text.get();
  }
}
