package org.gridpact.solver.conic.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LdlTest {
  private static final Runnable GO_ON = () -> {};

  /** From a few thin columns to several full panels, each with one dense node. */
  @Test
  void solvesQuasiDefiniteSystemsOfEveryDensity() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int size = 1 + 12 * seed;
      int positives = random.nextInt(size + 1);
      int[] from = random.ints(size * (2L + seed % 6), 0, size).toArray();
      int[] to = random.ints(from.length, 0, size).toArray();
      for (int e = 0; e < size; e++) {
        from[e] = 0;
        to[e] = e;
      }
      Structure structure = new Structure(Graph.of(size, from, to), node -> node % 3 == 0, GO_ON);
      Ldl ldl = new Ldl(structure, positives);
      double[] wanted = random.doubles(size, -1, 1).toArray();
      double[] x = new double[size];
      for (int e = 0; e < from.length; e++) {
        double value = random.nextGaussian();
        add(ldl, from[e], to[e], value, wanted, x);
        for (int node : new int[] {from[e], to[e]}) {
          add(ldl, node, node, (node < positives ? 1.1 : -1.1) * Math.abs(value), wanted, x);
        }
      }
      ldl.factor(1e-12, GO_ON);
      Substitution substitution = new Substitution(ldl);
      substitution.solve(x);
      for (int node = 0; node < size; node++) {
        assertThat(x[structure.position(node)]).isCloseTo(wanted[node], within(1e-9));
      }
      int[] positions = random.ints(5, 0, size).toArray();
      double[][] inverse = substitution.inverseBetween(positions, GO_ON);
      for (int a = 0; a < positions.length; a++) {
        double[] unit = new double[size];
        unit[positions[a]] = 1;
        substitution.solve(unit);
        double[] column = Arrays.stream(positions).mapToDouble(p -> unit[p]).toArray();
        assertThat(inverse[a]).containsExactly(column, within(1e-9));
      }
    }
  }

  /** Adds an entry to the matrix, and its part to the product with {@code wanted}. */
  private static void add(Ldl ldl, int i, int j, double value, double[] wanted, double[] product) {
    ldl.entries()[ldl.structure.slot(i, j)] += value;
    product[ldl.structure.position(i)] += value * wanted[j];
    if (i != j) {
      product[ldl.structure.position(j)] += value * wanted[i];
    }
  }

  @Test
  void ordersATreeWithoutFill() {
    int size = 5000;
    Random random = new Random(1);
    int[] child = IntStream.range(1, size).toArray();
    int[] parent = Arrays.stream(child).map(random::nextInt).toArray();
    Structure structure = new Structure(Graph.of(size, child, parent), node -> false, GO_ON);
    assertThat(structure.entries()).isEqualTo(2 * size - 1);
  }

  /** Row by row, a grid of side n takes n⁴/2 multiplications; nested dissection about 10·n³. */
  @Test
  void ordersAGridAboutAsWellAsNestedDissection() {
    int side = 100;
    int[] from = IntStream.range(0, 2 * side * side).map(e -> e / 2).toArray();
    int[] to = new int[from.length];
    for (int node = 0; node < side * side; node++) {
      to[2 * node] = (node + 1) % side == 0 ? node : node + 1;
      to[2 * node + 1] = node + side < side * side ? node + side : node;
    }
    Structure structure = new Structure(Graph.of(side * side, from, to), node -> false, GO_ON);
    assertThat(structure.work()).isLessThan(10.0 * side * side * side);
  }
}
