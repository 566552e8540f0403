package org.gridpact.hedges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.solver.ojalgo.OjAlgoSolver;
import org.gridpact.support.uncertainty.Region;
import org.junit.jupiter.api.Test;

class RegionTest {
  /**
   * A set whose bounds are written as rows of two columns has no structure, and needs the solver.
   */
  @Test
  void pricingRowsAgreesWithASolver() {
    Random random = new Random(9);
    OjAlgoSolver ojAlgo = new OjAlgoSolver();
    Settings settings = Settings.of(Map.of()).withDefaults(ojAlgo.describe().settings(), 1);
    try (SolverSession solver = ojAlgo.open(settings, Control.NONE)) {
      for (int trial = 0; trial < 150; trial++) {
        int n = 2 + random.nextInt(8);
        List<Constraint> rows = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
          List<Expression> terms =
              IntStream.range(0, n)
                  .mapToObj(j -> Expression.column(j).times(random.nextInt(5) - 2))
                  .toList();
          rows.add(Expression.sum(terms).between(-random.nextInt(3), random.nextInt(3)));
        }
        Region priced =
            Region.ofErrors(
                set(n, 1, rows),
                () -> {
                  throw new AssertionError("Four rows need no solver.");
                });
        for (int j = 0; j < n; j++) {
          rows.add(Expression.column(j).plus(Expression.column(n)).between(-1, 1));
        }
        Region solved = Region.ofErrors(set(n, Double.POSITIVE_INFINITY, rows), () -> solver);
        for (int k = 0; k < 3; k++) {
          double[] weights =
              IntStream.range(0, n).mapToDouble(j -> random.nextInt(7) - 3).toArray();
          assertThat(priced.max(weights))
              .as("trial %d", trial)
              .isCloseTo(solved.max(weights), within(1e-6));
        }
      }
    }
  }

  /** Its outputs are the first n columns; one more is fixed at 0. */
  private static Polyhedron set(int n, double bound, List<Constraint> rows) {
    double[] upper = new double[n + 1];
    Arrays.fill(upper, 0, n, bound);
    Expression[][] outputs = {
      IntStream.range(0, n).mapToObj(Expression::column).toArray(Expression[]::new)
    };
    double[] lower = Arrays.stream(upper).map(u -> -u).toArray();
    return new Polyhedron(
        lower, upper, List.copyOf(rows), outputs, new double[1][n], new double[1][n]);
  }

  @Test
  void shadowOfACutSquareHasItsSixCorners() {
    Constraint band = Expression.column(0).plus(Expression.column(1)).between(-1, 1);
    Shadow shadow = Shadow.of(Region.ofErrors(set(2, 1, List.of(band)), null), 0, 1);
    assertThat(shadow.rectangle()).isFalse();
    assertThat(
            shadow.vertices().stream().map(v -> Math.round(2 * v[0]) + "," + Math.round(2 * v[1])))
        .containsExactlyInAnyOrder("2,0", "2,1", "1,2", "0,2", "0,1", "1,0");
  }
}
