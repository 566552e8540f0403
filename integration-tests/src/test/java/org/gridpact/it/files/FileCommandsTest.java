package org.gridpact.it.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped commands for cases and data files. */
class FileCommandsTest {
  @TempDir Path folder;

  private String succeeds(Object... arguments) {
    ShippedCommand.Result result = ShippedCommand.run(folder, arguments);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result.out() + result.err();
  }

  @Test
  void theStarterCasePlansAndIsNotOverwritten() throws IOException {
    succeeds("init", "mine", "--zone", "Asia/Kolkata", "--currency", "INR");
    assertThat(succeeds("plan", "mine/case.json"))
        .contains("optimal", "INR", "+05:30")
        .doesNotContain("Warning");
    assertThat(succeeds("plan", "mine/case.json", "--hedge", "adjustable", "--uncertainty", "box"))
        .contains("Real time")
        .doesNotContain("Warning");
    assertThat(Files.readString(folder.resolve("mine/case.schema.json")))
        .contains("capacityKwh")
        .isEqualToIgnoringNewLines(succeeds("schema"));
    assertThat(ShippedCommand.run(folder, "init", "mine").err()).contains("--force");
    assertThat(folder.resolve("mine/case.json")).content().contains("INR");
  }

  @Test
  void anImportedLineLosesWhatOhmsLawSays() throws IOException {
    // 1 MW over 0.1 p.u. of resistance: v² − v + 0.1 = 0, so v = 0.8873 and 1 / v MW are drawn.
    Files.writeString(
        folder.resolve("line.m"),
        """
        mpc.baseMVA = 1;
        mpc.bus = [1 3 0 0 0 0 1 1 0 10 1 1 1; 2 1 1 0 0 0 1 1 0 10 1 1.1 0.8];
        mpc.gen = [1 0 0 5 -5 1 1 1 5 0];
        mpc.branch = [1 2 0.1 0 0 0 0 0 0 0 1];
        mpc.gencost = [2 0 0 2 1000 0];
        """);
    succeeds("import", "line.m", "--out", "line.json");
    assertThat(succeeds("plan", "line.json")).containsPattern("1,?127\\.02");
  }

  @Test
  void inspectShowsAnExamplesFile() {
    Path file = Product.example("three-microgrids").resolveSibling("profiles.csv");
    assertThat(succeeds("inspect", file, "--set", "stamps=end"))
        .contains("PT1H", "the end of each row", "homes");
  }
}
