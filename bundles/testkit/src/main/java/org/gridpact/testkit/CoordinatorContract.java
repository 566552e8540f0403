package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.Coordinator;
import org.junit.jupiter.api.Test;

/** What every coordinator must do, on a market of three sites whose optimum is known. */
public abstract class CoordinatorContract {
  private static final int ROUNDS = 300;

  /** For subclasses. */
  protected CoordinatorContract() {}

  protected abstract Coordinator coordinator();

  /** Valid settings, which between them use every feature. Defaults are filled in. */
  protected List<Settings> examples() {
    return List.of(Settings.of(Map.of()));
  }

  /** Whether it claims to reach the optimum. If not, it need only get closer than it started. */
  protected boolean reachesTheOptimum() {
    return true;
  }

  private Stream<Settings> filled() {
    assertThat(examples()).as("examples").isNotEmpty();
    return examples().stream()
        .map(settings -> settings.withDefaults(coordinator().describe().settings(), 2));
  }

  @Test
  public void describesEverySettingThatItIsGiven() {
    List<String> names = coordinator().describe().settings().stream().map(Setting::name).toList();
    assertThat(names).doesNotHaveDuplicates().doesNotContain("type");
    assertThat(filled())
        .allSatisfy(settings -> assertThat(names).containsAll(settings.values().keySet()));
  }

  @Test
  public void getsThereWhateverTheSizeOfTheSites() {
    for (double limitKw : new double[] {1, 200, 50_000}) {
      for (Settings settings : filled().toList()) {
        ChainMarket market = new ChainMarket(settings, limitKw, ROUNDS);
        double first = market.error();
        coordinator().coordinate(market);
        if (!market.solvedJointly()) {
          assertThat(market.error())
              .as("the error at %s kW with %s", limitKw, settings.values())
              .isLessThan(reachesTheOptimum() ? 1e-4 : first);
        }
      }
    }
  }

  @Test
  public void stopsWhenTheNegotiationCloses() {
    for (Settings settings : filled().toList()) {
      ChainMarket market = new ChainMarket(settings, 200, 1);
      coordinator().coordinate(market);
      assertThat(market.rounds()).isLessThanOrEqualTo(1);
    }
  }

  @Test
  public void letsTheEngineEndItsCall() {
    for (Settings settings : filled().toList()) {
      ChainMarket market = new ChainMarket(settings, 200, ROUNDS);
      RuntimeException ending = new IllegalStateException("A site has dropped out.");
      market.interruptWith(ending);
      assertThatThrownBy(() -> coordinator().coordinate(market)).isSameAs(ending);
    }
  }
}
