package org.gridpact.coordination.central;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.testkit.CoordinatorContract;
import org.junit.jupiter.api.Test;

class TwoStepCoordinatorTest extends CoordinatorContract {
  private static final int SITES = 6;

  @Override
  protected Coordinator coordinator() {
    return new TwoStepCoordinator();
  }

  @Override
  protected boolean reachesTheOptimum() {
    return false;
  }

  @Test
  void matchesAsMuchAsTheSmallestCutAllows() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double[] spare = random.doubles(SITES, -50, 50).toArray();
      Map<String, Double> surplus = new LinkedHashMap<>();
      IntStream.range(0, SITES).forEach(s -> surplus.put("" + s, spare[s]));
      List<LinkQuantity> links = new ArrayList<>();
      for (int k = 0; k < 8; k++) {
        int from = random.nextInt(SITES);
        int to = (from + 1 + random.nextInt(SITES - 1)) % SITES;
        links.add(
            new LinkQuantity("l" + k, "" + from, "" + to, 0, false, random.nextDouble(1, 30), 0));
      }
      double[] flow = Matching.of(links, surplus);
      double[] given = new double[SITES];
      for (int k = 0; k < flow.length; k++) {
        assertThat(Math.abs(flow[k])).isLessThanOrEqualTo(links.get(k).limit() + 1e-9);
        given[Integer.parseInt(links.get(k).from())] += flow[k];
        given[Integer.parseInt(links.get(k).to())] -= flow[k];
      }
      for (int s = 0; s < SITES; s++) {
        assertThat(given[s]).isBetween(Math.min(0, spare[s]) - 1e-9, Math.max(0, spare[s]) + 1e-9);
      }
      assertThat(Arrays.stream(given).filter(kw -> kw > 0).sum())
          .isCloseTo(smallestCut(links, spare), within(1e-6));
    }
  }

  private static double smallestCut(List<LinkQuantity> links, double[] spare) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int side = 0; side < 1 << SITES; side++) {
      double cut = 0;
      for (int s = 0; s < SITES; s++) {
        cut += Math.max(0, (side >> s & 1) == 1 ? -spare[s] : spare[s]);
      }
      for (LinkQuantity link : links) {
        cut +=
            ((side >> Integer.parseInt(link.from()) ^ side >> Integer.parseInt(link.to())) & 1)
                * link.limit();
      }
      smallest = Math.min(smallest, cut);
    }
    return smallest;
  }
}
