package org.gridpact.it.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.live.CrashSoak;
import org.gridpact.harness.live.LeakSoak;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A few rounds of each soak. {@code benchmarks/run soak} has the full counts. */
class SoakTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void updatesLeakNoThreadOrClassLoader(FrameworkKind kind) throws Exception {
    LeakSoak.Findings findings = LeakSoak.run(kind, LeakSoak.BUNDLES.size(), folder);
    assertThat(findings.loaders())
        .as("loaders, beside the threads %s", findings.threads())
        .isEmpty();
    assertThat(findings.threads()).isEmpty();
  }

  @Test
  void killsLoseNothingThatWasAcknowledged() throws Exception {
    CrashSoak.Findings findings = CrashSoak.run(2, folder);
    assertThat(findings.losses()).isEmpty();
    assertThat(findings.plans()).isGreaterThan(2);
    assertThat(findings.settings()).isGreaterThan(2);
  }
}
