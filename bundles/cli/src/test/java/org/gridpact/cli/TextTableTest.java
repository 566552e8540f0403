package org.gridpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void figuresGoRightAndWordsLeft() {
    List<List<String>> rows = List.of(List.of("a", "1.5", "yes"), List.of("quay", "-10.25", "no"));
    assertThat(TextTable.format(List.of("Site", "Cost", "On"), rows))
        .isEqualTo("Site    Cost  On\na        1.5  yes\nquay  -10.25  no");
  }

  @Test
  void zeroHasNoSign() {
    assertThat(TextTable.number(-1e-9, 2)).isEqualTo("0.00");
  }

  @Property(seed = "1")
  void numbersMatchTheFormatter(@ForAll long whole, @ForAll @IntRange(max = 4) int decimals) {
    double value = whole % 1_000_000_000_000L;
    assertThat(TextTable.number(value, decimals))
        .isEqualTo(String.format(Locale.US, "%,." + decimals + "f", value));
  }
}
