package org.gridpact.uncertainty.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.testkit.UncertaintySetContract;
import org.junit.jupiter.api.Test;

class MultibandSetTest extends UncertaintySetContract {
  @Override
  protected UncertaintySet set() {
    return new MultibandSet();
  }

  @Override
  protected List<Settings> examples() {
    return List.of(
        Settings.of(Map.of("gamma", 1, "theta", 0.5)),
        Settings.of(
            Map.of("gamma", 3, "theta", Settings.of(Map.of("load", 2)), "scope", "horizon")));
  }

  /** With whole budgets the worst point makes each error harmful, helpful or nil: try them all. */
  @Test
  void worstShortfallMatchesBruteForce() {
    Random random = new Random(4);
    for (int trial = 0; trial < 300; trial++) {
      int count = 1 + random.nextInt(6);
      int gamma = random.nextInt(count + 1);
      int theta = random.nextInt(count + 2);
      List<ErrorSource> errors = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        ErrorSource.Kind kind = ErrorSource.Kind.values()[random.nextInt(2)];
        errors.add(Sources.bounded(kind, 1, random.nextInt(12), random.nextInt(12)));
      }
      Region net = Sources.net(set(), Map.of("gamma", gamma, "theta", theta), errors);
      assertThat(-net.low(0))
          .as("trial %d", trial)
          .isCloseTo(worst(errors, gamma, Math.min(theta, count)), within(1e-8));
    }
  }

  private static double worst(List<ErrorSource> errors, int gamma, int theta) {
    if (gamma < 0 || errors.isEmpty()) {
      return gamma >= 0 && theta <= 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    ErrorSource first = errors.get(0);
    boolean load = first.kind() == ErrorSource.Kind.LOAD;
    List<ErrorSource> rest = errors.subList(1, errors.size());
    double harm = (load ? first.aboveKw() : first.belowKw())[0] + worst(rest, gamma - 1, theta);
    double help = -(load ? first.belowKw() : first.aboveKw())[0] + worst(rest, gamma, theta - 1);
    return Math.max(worst(rest, gamma, theta), Math.max(harm, help));
  }
}
