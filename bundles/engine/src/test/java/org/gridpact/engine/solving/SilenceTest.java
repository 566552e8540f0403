package org.gridpact.engine.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Native code prints past {@code System.out}, so only another process can see it. */
class SilenceTest {
  /** Among these programs are some on which HiGHS, as released, prints a debugging line. */
  public static void main(String[] arguments) {
    new BruteForceTest().findsTheBestWholePointInABall("highs");
  }

  @Test
  void highsPrintsNothingButTheLineThatNoOptionStops() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), getClass().getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .allMatch(line -> line.startsWith("HighsMipSolverData::transformNewInteger"));
    assertThat(process.waitFor()).isZero();
  }
}
