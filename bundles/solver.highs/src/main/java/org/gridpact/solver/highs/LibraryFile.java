package org.gridpact.solver.highs;

import com.sun.jna.Platform;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import org.gridpact.support.natives.CachedLibrary;

/** This platform's HiGHS library. */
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

  static CachedLibrary cached() {
    return new CachedLibrary(
        "highs", RELEASE, () -> CachedLibrary.read(resource(platform()).orElse(null)));
  }
}
