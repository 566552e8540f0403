package org.gridpact.it.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gridpact.harness.ShippedCommand;
import org.gridpact.harness.TestBundle;
import org.gridpact.harness.live.Harbour;
import org.gridpact.harness.live.Live;
import org.gridpact.harness.live.Served;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code gridpact serve} as an operator meets it. */
class ServeTest {
  @TempDir Path folder;

  @Test
  void takesCommandsAndWhatIsDroppedInItsFolder() throws Exception {
    Path caseFile = Harbour.write(folder, "");
    Path load = folder.resolve("data/load");
    try (Served served = new Served(folder, caseFile);
        ServerSocket silent = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      served.expect("Run \\d+ gave the active plan");
      served
          .type("gridpact:use uncertainty gamma gamma=0.5")
          .expect("shell set the strategy to .*gamma gamma=0.5");
      served.type("gridpact:use hedge margn").expect("margn");
      served.type("gridpact:services rkde").expect("confidence=");

      Files.writeString(
          load.resolve("org.gridpact.strategy.cfg"), "uncertainty = narrow\nhedge = margin\n");
      served.expect("not applied.*narrow");
      Files.copy(TestBundle.of("narrow", NarrowSet.class).build(), load.resolve("narrow.jar"));
      served.expect("changed by Configuration Admin");
      served
          .type("gridpact:plan")
          .expect("State: ready.*\n(Next.*\n)?Strategy: .*uncertainty narrow");

      served.type("gridpact:use hedge none").expect("shell set");
      Live.await(
          "the file follows",
          () -> read(load.resolve("org.gridpact.strategy.cfg")).contains("none"));

      Files.writeString(
          load.resolve("org.gridpact.connector.mqtt-quay.cfg"),
          "url = tcp://127.0.0.1:"
              + silent.getLocalPort()
              + "\nsites = quay\nuser = ems\npassword = s3cret\n");
      served.expect("connector mqtt fails");
      served.type("gridpact:dispatch on").type("gridpact:status").expect("Site quay: handed back");
      served
          .type("inspect capability service")
          .type("gridpact:changes")
          .expect("shell set the dispatch to true");
      assertThat(served.screen())
          .contains("org.gridpact.api.runtime.Connector")
          .doesNotContain("s3cret");

      ShippedCommand.Result second =
          ShippedCommand.run(folder, "serve", caseFile, "--data", "data", "--port", 0);
      assertThat(second.exitCode()).isEqualTo(2);
      assertThat(second.err()).contains("Another scheduler");
    }
    try (Stream<Path> files = Files.list(folder.resolve("data"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .noneMatch(file -> read(file).contains("s3cret"));
    }
    assertThat(folder.resolve("load")).doesNotExist();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void refusesACaseThatIsNotThere() {
    ShippedCommand.Result result = ShippedCommand.run(folder, "serve", "missing.json");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("missing.json");
    assertThat(folder).isEmptyDirectory();
  }
}
