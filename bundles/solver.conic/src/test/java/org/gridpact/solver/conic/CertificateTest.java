package org.gridpact.solver.conic;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.gridpact.api.Control;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.solver.conic.presolve.Presolve;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;

/** The check must hold whatever the method hands it. */
class CertificateTest {
  @Test
  void provesNothingFalseFromSpoiltDuals() {
    for (int seed = 0; seed < 200; seed++) {
      Family.Sample sample = Family.SHARED_CONES.sample(seed);
      Program program = sample.program();
      Certificate certificate = new Certificate(program, new Presolve(program));
      Random random = new Random(seed);
      Arrays.setAll(certificate.values, j -> program.columns().lower()[j]);
      Arrays.setAll(certificate.coneDuals, p -> 100 * random.nextGaussian());
      assertThat(certificate.bound(program, 1)).isLessThan(sample.optimum() + 1e-9);
      assertThat(certificate.bound(program, 0)).isNotPositive();
    }
  }

  @Test
  void refusesValuesThatMissARow() {
    Program program = KnownProgram.convex(3, 60, true, true).program();
    Solution solution =
        new ConicSession(Control.NONE).solve(program, new Goal(0, Duration.ofSeconds(60)));
    Certificate certificate = new Certificate(program, new Presolve(program));
    Arrays.setAll(certificate.values, j -> solution.values()[j]);
    assertThat(certificate.violation(program)).isLessThan(1);
    Arrays.setAll(certificate.values, j -> solution.values()[j] + 1e-5);
    assertThat(certificate.violation(program)).isGreaterThan(1);
    Arrays.fill(certificate.values, Double.NaN);
    assertThat(certificate.violation(program) <= 1).isFalse();
  }
}
