package org.gridpact.solver.conic.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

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

  @Test
  void givesTheSameDigitsOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 12; seed++) {
      Mesh mesh = Mesh.of(seed, 10 + 6 * seed);
      mesh.factor(1, GO_ON);
      double[] alone = mesh.ldl.entries().clone();
      for (int threads : new int[] {2, 3, 2, 8}) {
        mesh.factor(threads, GO_ON);
        assertThat(Arrays.mismatch(mesh.ldl.entries(), alone)).isEqualTo(-1);
      }
      double[] x = mesh.product.clone();
      new Substitution(mesh.ldl).solve(x);
      for (int node = 0; node < x.length; node++) {
        assertThat(x[mesh.ldl.structure.position(node)]).isCloseTo(mesh.wanted[node], within(1e-9));
      }
    }
  }

  @Test
  void solvesThatRunTogetherShareTheProcessors() {
    int processors = Runtime.getRuntime().availableProcessors();
    assertThat(Crew.occupy(() -> Crew.occupy(Crew::share))).isEqualTo(Math.max(1, processors / 2));
    assertThat(Crew.occupy(Crew::share)).isEqualTo(processors);
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aStoppedFactorisationLeavesNoThreadAndCanBeRepeated() {
    Mesh mesh = Mesh.of(1, 200);
    mesh.factor(1, GO_ON);
    double[] alone = mesh.ldl.entries().clone();
    Runnable stop =
        () -> {
          throw new CancellationException();
        };
    // The other thread may take nearly all of one factorisation, so that no checkpoint is due.
    assertThatThrownBy(() -> IntStream.range(0, 50).forEach(k -> mesh.factor(2, stop)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(t -> t.getName().startsWith("gridpact-conic"));
    Thread.currentThread().interrupt();
    mesh.factor(2, GO_ON);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Arrays.mismatch(mesh.ldl.entries(), alone)).isEqualTo(-1);
  }

  @Test
  void aFailureOnAnotherThreadReachesTheCaller() {
    assertThatThrownBy(() -> Crew.run(2, part -> Objects.checkIndex(part, 1)))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  /** A dominant matrix on a square grid with gaps, and its product with {@code wanted}. */
  private record Mesh(Ldl ldl, double[] matrix, double[] wanted, double[] product) {
    static Mesh of(int seed, int side) {
      Random random = new Random(seed);
      int size = side * side;
      int[] from = IntStream.range(0, 2 * size).map(e -> e / 2).toArray();
      int[] to = new int[from.length];
      Arrays.setAll(
          to,
          e ->
              random.nextInt(12) == 0
                  ? from[e]
                  : Math.min(size - 1, from[e] + (e % 2 == 0 ? 1 : side)));
      Ldl ldl = new Ldl(new Structure(Graph.of(size, from, to), node -> false, GO_ON), size / 2);
      double[] wanted = random.doubles(size, -1, 1).toArray();
      double[] product = new double[size];
      for (int e = 0; e < from.length; e++) {
        add(ldl, from[e], to[e], random.nextDouble() / 4, wanted, product);
        add(ldl, from[e], from[e], from[e] < size / 2 ? 1 : -1, wanted, product);
      }
      return new Mesh(ldl, ldl.entries().clone(), wanted, product);
    }

    void factor(int threads, Runnable checkpoint) {
      System.arraycopy(matrix, 0, ldl.entries(), 0, matrix.length);
      ldl.factor(1e-12, threads, checkpoint);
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
