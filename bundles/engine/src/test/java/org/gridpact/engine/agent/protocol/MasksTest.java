package org.gridpact.engine.agent.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MasksTest {
  @Test
  void onlyTheWholeRingAddsUpToAnything() {
    for (int size = 2; size <= 5; size++) {
      List<Masks> ring = Stream.generate(Masks::new).limit(size).toList();
      List<String> hidden = new ArrayList<>();
      double total = 0;
      for (int k = 0; k < size; k++) {
        double cost = 1234.567891 * (k - 1);
        total += cost;
        hidden.add(
            ring.get(k)
                .hide(
                    cost,
                    ring.get((k + size - 1) % size).key(),
                    ring.get((k + 1) % size).key(),
                    2));
      }
      assertThat(Masks.total(hidden)).isCloseTo(total, within(1e-5));
      for (int part = 1; part < size; part++) {
        assertThat(Math.abs(Masks.total(hidden.subList(0, part)))).isGreaterThan(1e4);
      }
    }
  }

  @Test
  void aRepeatedSumHasOtherMasks() {
    Masks site = new Masks();
    String other = new Masks().key();
    assertThat(site.hide(5, other, other, 2)).isNotEqualTo(site.hide(5, other, other, 3));
  }

  @Test
  void aSiteIsNotItsOwnNeighbour() {
    Masks site = new Masks();
    assertThatThrownBy(() -> site.hide(5, site.key(), site.key(), 2))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
