package org.gridpact.it.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;
import org.gridpact.harness.ShippedCommand.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  @Test
  void theArchivePlansItsExampleOutsideTheCheckout(@TempDir Path folder) throws IOException {
    Path unpacked = Files.createDirectory(folder.resolve("with space, 100% #1"));
    Path archive = only(Product.root().resolve("bnd-workspace/target"), "gridpact-*.zip");
    ProcessBuilder unzip =
        new ProcessBuilder("unzip", "-q", archive.toString(), "-d", unpacked.toString());
    assertThat(ShippedCommand.run(unzip).exitCode()).isZero();
    Path home = only(unpacked, "gridpact-*");
    assertThat(home.toFile().list())
        .contains("gridpact.cmd", "LICENSE", "THIRD-PARTY.md")
        .doesNotContain("cache");

    Result result =
        ShippedCommand.run(
            ShippedCommand.builder(home)
                .command("./gridpact", "plan", "examples/three-microgrids/case.json"));
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.out()).contains("optimal plan");
    assertThat(only(home.resolve("cache"), "*")).isNotEmptyFile();
  }

  private static Path only(Path folder, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      files.forEach(found::add);
    }
    assertThat(found).as("%s in %s", glob, folder).hasSize(1);
    return found.get(0);
  }
}
