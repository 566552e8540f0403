package org.gridpact.uncertainty.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.testkit.UncertaintySetContract;
import org.junit.jupiter.api.Test;

class BoxSetTest extends UncertaintySetContract {
  @Override
  protected UncertaintySet set() {
    return new BoxSet();
  }

  @Override
  protected List<Settings> examples() {
    return List.of(Settings.of(Map.of()), Settings.of(Map.of("phi", 0.3, "confidence", 0.8)));
  }

  @Test
  void takesQuantilesAndWarnsOfFewSamples() {
    double[][] rows =
        IntStream.rangeClosed(-10, 10).mapToObj(k -> new double[] {k}).toArray(double[][]::new);
    List<String> warnings = new ArrayList<>();
    Control control =
        new Control() {
          @Override
          public void warn(String sentence) {
            warnings.add(sentence);
          }
        };
    Polyhedron box =
        set()
            .shape(
                List.of(Sources.sampled(rows)),
                Settings.of(Map.of("confidence", 0.85)),
                Sources.hours(1),
                control);
    assertThat(box.lowKw()[0][0]).isCloseTo(-8.5, within(1e-12));
    assertThat(box.highKw()[0][0]).isCloseTo(8.5, within(1e-12));
    assertThat(warnings).singleElement().asString().contains("\"wind\"", "21 samples");
  }

  @Test
  void refusesSamplesOfTheWrongLength() {
    List<ErrorSource> errors = List.of(Sources.sampled(new double[][] {{1}, {1, 2}}));
    assertThatThrownBy(() -> Sources.net(set(), Map.of(), errors))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Sample 2", "\"wind\"", "2 values");
  }

  @Test
  void bandBoundsTheSumAroundItsCentre() {
    // Each hour is -4 ± 6, so the sum is -12 ± 0.25 × 18.
    Region net =
        Sources.net(
            set(),
            Map.of("phi", 0.25),
            List.of(Sources.bounded(ErrorSource.Kind.RENEWABLE, 3, 10, 2)));
    assertThat(net.max(new double[] {-1, -1, -1})).isCloseTo(16.5, within(1e-9));
    assertThat(net.max(new double[] {1, 1, 1})).isCloseTo(-7.5, within(1e-9));
    assertThat(net.low(0)).isCloseTo(-10, within(1e-9));
  }
}
