package org.gridpact.coordination.aladin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpact.api.Description;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.Negotiation;
import org.gridpact.api.coordination.Offer;
import org.gridpact.testkit.CoordinatorContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class AladinCoordinatorTest {
  @Nested
  class Honest extends CoordinatorContract {
    @Override
    protected Coordinator coordinator() {
      return new AladinCoordinator();
    }

    @Override
    protected List<Settings> examples() {
      return Stream.of("full", "diagonal", "none")
          .map(word -> Settings.of(Map.of("curvature", word)))
          .toList();
    }
  }

  /** The safeguard must carry it to the optimum even if every curvature is wrong. */
  abstract static class Misled extends CoordinatorContract {
    private final double factor;

    Misled(double factor) {
      this.factor = factor;
    }

    @Override
    protected Coordinator coordinator() {
      return new Coordinator() {
        @Override
        public Description describe() {
          return new AladinCoordinator().describe();
        }

        @Override
        public void coordinate(Negotiation negotiation) {
          new AladinCoordinator().coordinate(distorted(negotiation, factor));
        }
      };
    }
  }

  @Nested
  class SitesSeemRigid extends Misled {
    SitesSeemRigid() {
      super(1e-4);
    }
  }

  @Nested
  class SitesSeemIndifferent extends Misled {
    SitesSeemIndifferent() {
      super(1e4);
    }
  }

  private static Negotiation distorted(Negotiation real, double factor) {
    return (Negotiation)
        Proxy.newProxyInstance(
            Negotiation.class.getClassLoader(),
            new Class<?>[] {Negotiation.class},
            (proxy, method, arguments) -> {
              try {
                Object result = method.invoke(real, arguments);
                if (method.getName().equals("exchange")) {
                  for (Object offer : (List<?>) result) {
                    for (double[] row : ((Offer) offer).sensitivity()) {
                      Arrays.setAll(row, k -> factor * row[k]);
                    }
                  }
                }
                return result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  @Test
  void aResponseInvertsTheDampedSensitivity() {
    // Scaled by the roots 2 and 1 and damped by 0.2 / 2, this is [[0.5, 0.2], [0.2, 0.6]].
    Offer offer = new Offer(new double[2], new double[][] {{0.1}, {0.1, 0.5}});
    Response response = new Response(offer, new double[] {2, 1}, new double[] {0.2, 0.2});
    assertThat(response.solve(new double[] {0.9, 1.4}))
        .containsExactly(new double[] {1, 2}, within(1e-12));
  }
}
