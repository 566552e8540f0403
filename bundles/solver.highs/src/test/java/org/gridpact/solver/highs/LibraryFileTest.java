package org.gridpact.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryFileTest {
  @Test
  void everyPlatformHasALibraryOfTheNamedRelease() {
    for (String platform :
        List.of(
            "linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64")) {
      assertThat(LibraryFile.resource(platform).orElseThrow().toString())
          .contains(LibraryFile.RELEASE);
    }
    assertThat(LibraryFile.resource("linux-riscv64")).isEmpty();
  }

  @Test
  void anIntactCopyIsReusedAndADamagedOneReplaced(@TempDir Path folder) throws IOException {
    Path file = LibraryFile.cached().in(folder);
    byte[] intact = Files.readAllBytes(file);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(Files.getLastModifiedTime(LibraryFile.cached().in(folder)).toMillis()).isZero();

    Files.write(file, Arrays.copyOf(intact, 1000));
    assertThat(Arrays.equals(Files.readAllBytes(LibraryFile.cached().in(folder)), intact)).isTrue();
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
