package org.gridpact.support.natives;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Puts a library on disk. The copy in the user's cache is named after its checksum, so a damaged
 * one is noticed. Its path stays the same, so the system maps it only once however often the bundle
 * is updated.
 *
 * @param release differs whenever the content does
 */
public record CachedLibrary(String name, String release, Content content) {
  /** Gives the library's bytes for this platform. */
  @FunctionalInterface
  public interface Content {
    byte[] read() throws IOException;
  }

  /** The bytes of a resource, which is null if the bundle has none for this platform. */
  public static byte[] read(@Nullable URL resource) throws IOException {
    if (resource == null) {
      throw new IOException("there is no build for it");
    }
    try (InputStream stream = resource.openStream()) {
      return stream.readAllBytes();
    }
  }

  /** Opens the library from the cache or, if that cannot be used, from a temporary folder. */
  public <T> T load(Function<Path, T> open) throws IOException {
    try {
      return open.apply(in(cache()));
    } catch (IOException | UnsatisfiedLinkError cacheUnusable) {
      Path folder = Files.createTempDirectory("gridpact-" + name).toAbsolutePath();
      folder.toFile().deleteOnExit();
      Path file = in(folder);
      file.toFile().deleteOnExit();
      return open.apply(file);
    }
  }

  private Path cache() {
    String base = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    Path root =
        base == null || base.isBlank()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(base);
    return root.resolve("gridpact").resolve(name + "-" + release + "-" + Platform.RESOURCE_PREFIX);
  }

  /** The library in the given folder, written there unless an intact copy is found. */
  public Path in(Path folder) throws IOException {
    if (!folder.isAbsolute()) {
      throw new IOException("the cache folder " + folder + " is not an absolute path");
    }
    Files.createDirectories(folder);
    try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder)) {
      for (Path copy : copies) {
        if (copy.getFileName().toString().startsWith(name + "-")
            && copy.endsWith(nameOf(Files.readAllBytes(copy)))) {
          return copy;
        }
      }
    }
    byte[] bytes = content.read();
    // Other processes may look at any moment: they see the whole file or none.
    Path part = Files.createTempFile(folder, "part", null);
    try {
      Files.write(part, bytes);
      return Files.move(part, folder.resolve(nameOf(bytes)), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private String nameOf(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    String suffix = Platform.isWindows() ? ".dll" : Platform.isMac() ? ".dylib" : ".so";
    return name + "-" + Long.toHexString(checksum.getValue()) + suffix;
  }
}
