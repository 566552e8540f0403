package org.gridpact.it.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;
import org.gridpact.harness.ShippedCommand.Result;
import org.gridpact.harness.TestBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @TempDir Path folder;

  @Test
  void runsThroughALinkFromAnyFolder() throws IOException {
    Path script = Product.distribution().home().resolve("gridpact");
    Path link = Files.createSymbolicLink(folder.resolve("my link"), folder.relativize(script));
    Result result =
        ShippedCommand.run(ShippedCommand.builder(folder).command(link.toString(), "--version"));
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).matches("gridpact \\d+\\.\\d+\\.\\d+\\S*\\n");
  }

  @Test
  void helpListsCommandsAndATypoGetsASuggestion() {
    assertThat(ShippedCommand.run(folder, "--help").out()).contains("plan", "validate", "services");
    Result typo = ShippedCommand.run(folder, "pln");
    assertThat(typo.exitCode()).isEqualTo(2);
    assertThat(typo.err()).contains("Did you mean", "plan");
  }

  @Test
  void servicesExplainsSettings() {
    assertThat(ShippedCommand.run(folder, "services").out())
        .contains("battery", "highs", "ojalgo", "nash");
    assertThat(ShippedCommand.run(folder, "services", "battery").out())
        .contains("capacityKwh (number, kWh")
        .doesNotContain("highs");
  }

  @Test
  void aMistypedBundlePathIsBadInput() {
    ProcessBuilder command = ShippedCommand.builder(folder, "services");
    command.environment().put("GRIDPACT_BUNDLES", "vendor.jar");
    Result result = ShippedCommand.run(command);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("vendor.jar");
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aLongRunShowsProgressAndASignalCancelsItCleanly() throws Exception {
    Files.writeString(folder.resolve("case.json"), Cases.SHIFT);
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    ProcessBuilder command = ShippedCommand.builder(folder, "plan", "case.json");
    command.environment().put("GRIDPACT_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
    command
        .environment()
        .put("GRIDPACT_BUNDLES", TestBundle.of("stalling", Stalling.class).build().toString());
    Process process = command.start();
    try (BufferedReader messages = process.errorReader()) {
      String line = messages.readLine();
      while (line != null && !line.contains("stalling")) {
        line = messages.readLine();
      }
      assertThat(line).endsWith("stalling, 25 % done");
      assertThat(temporary).isNotEmptyDirectory();
      process.toHandle().destroy();
      assertThat(messages.lines()).contains("Cancelled.");
      assertThat(process.waitFor()).isEqualTo(128 + 15);
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aJarThatIsNoBundleIsPointedOut() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    new JarOutputStream(Files.newOutputStream(folder.resolve("plain.jar")), manifest).close();
    ProcessBuilder command = ShippedCommand.builder(folder, "services", "battery");
    command.environment().put("GRIDPACT_BUNDLES", "plain.jar");
    assertThat(ShippedCommand.run(command).err())
        .containsOnlyOnce("is no OSGi bundle")
        .contains("plain.jar");
  }
}
