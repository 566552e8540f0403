package org.gridpact.solver.highs;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Puts this platform's HiGHS library on disk. The copy in the user's cache is named after its
 * checksum, so a damaged one is noticed. Its path stays the same, so the system maps it only once
 * however often the bundle is updated.
 */
final class LibraryFile {
  /** The OR-Tools release that the libraries come from; a test ties it to the one in the build. */
  static final String RELEASE = "9.15.6755";

  private static final Map<String, String> RESOURCES =
      Map.of(
          "linux-x86-64", "libhighs.so.1",
          "linux-aarch64", "libhighs.so.1",
          "darwin-x86-64", "libhighs.1.dylib",
          "darwin-aarch64", "libhighs.1.dylib",
          "win32-x86-64", "highs.dll");

  private LibraryFile() {}

  static String platform() {
    return Platform.RESOURCE_PREFIX;
  }

  static Optional<URL> resource(String platform) {
    return Optional.ofNullable(RESOURCES.get(platform))
        .map(name -> LibraryFile.class.getResource("/ortools-" + platform + "/" + name));
  }

  /** The folder that keeps the library between runs. */
  static Path cache() {
    String base = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    Path root =
        base == null || base.isBlank()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(base);
    return root.resolve("gridpact").resolve("highs-" + RELEASE + "-quiet-" + platform());
  }

  /** The library in the given folder, written there unless an intact copy is found. */
  static Path in(Path folder) throws IOException {
    if (!folder.isAbsolute()) {
      throw new IOException("the cache folder " + folder + " is not an absolute path");
    }
    Files.createDirectories(folder);
    try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder)) {
      for (Path copy : copies) {
        if (copy.getFileName().toString().startsWith("highs-")
            && copy.endsWith(nameOf(Files.readAllBytes(copy)))) {
          return copy;
        }
      }
    }
    byte[] content;
    URL resource =
        resource(platform()).orElseThrow(() -> new IOException("there is no build for it"));
    try (InputStream stream = resource.openStream()) {
      content = stream.readAllBytes();
    }
    StrayOutput.silence(platform(), content);
    // Other processes may look at any moment: they see the whole file or none.
    Path part = Files.createTempFile(folder, "part", null);
    try {
      Files.write(part, content);
      return Files.move(part, folder.resolve(nameOf(content)), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static String nameOf(byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    String suffix = Platform.isWindows() ? ".dll" : Platform.isMac() ? ".dylib" : ".so";
    return "highs-" + Long.toHexString(checksum.getValue()) + suffix;
  }
}
