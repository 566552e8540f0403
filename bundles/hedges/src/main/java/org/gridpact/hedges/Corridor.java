package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.support.uncertainty.Terms;

/**
 * A coupling, with what lets each scenario keep it in a short row.
 *
 * @param width how far below its room its use may lie; finite where a mirror image has been merged
 *     into it, as a ramp down into a ramp up
 * @param parent the earlier corridor that it carries on by one period, as a store's limit does; -1
 *     if there is none
 * @param carried the share of the parent's use that it takes over
 */
record Corridor(Flexibility.Coupling coupling, double width, int parent, double carried) {
  static List<Corridor> of(List<Flexibility.Coupling> couplings) {
    List<Corridor> corridors = new ArrayList<>();
    List<Flexibility.Coupling> left = new ArrayList<>(couplings);
    while (!left.isEmpty()) {
      Flexibility.Coupling coupling = left.remove(0);
      double width = Double.POSITIVE_INFINITY;
      for (int k = 0; k < left.size() && Double.isInfinite(width); k++) {
        if (mirrors(coupling, left.get(k))) {
          width = coupling.room().constant() + left.remove(k).room().constant();
        }
      }
      int parent = corridors.size() - 1;
      while (parent >= 0 && !carriesOn(coupling, corridors.get(parent).coupling())) {
        parent--;
      }
      double carried = parent < 0 ? 0 : ratio(coupling, corridors.get(parent).coupling());
      corridors.add(new Corridor(coupling, width, parent, carried));
    }
    return corridors;
  }

  private static boolean mirrors(Flexibility.Coupling first, Flexibility.Coupling second) {
    return Arrays.equals(first.periods(), second.periods())
        && IntStream.range(0, first.move().length)
            .allMatch(k -> first.move()[k] == -second.move()[k])
        && Mover.ignoresUpward(first)
        && Mover.ignoresUpward(second)
        && Terms.of(first.room().plus(second.room())).size() == 0;
  }

  private static boolean carriesOn(Flexibility.Coupling later, Flexibility.Coupling earlier) {
    int length = earlier.periods().length;
    if (length < 2
        || later.periods().length != length + 1
        || !Arrays.equals(later.periods(), 0, length, earlier.periods(), 0, length)) {
      return false;
    }
    double ratio = ratio(later, earlier);
    return ratio > 0
        && IntStream.range(0, length)
            .allMatch(
                k ->
                    alike(later.move()[k], ratio * earlier.move()[k])
                        && alike(later.upward()[k], ratio * earlier.upward()[k]));
  }

  private static double ratio(Flexibility.Coupling later, Flexibility.Coupling earlier) {
    return later.move()[0] / earlier.move()[0];
  }

  private static boolean alike(double first, double second) {
    return Math.abs(first - second) <= 1e-12 * Math.abs(first);
  }
}
