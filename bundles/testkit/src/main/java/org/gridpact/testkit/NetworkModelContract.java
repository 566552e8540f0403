package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.NetworkAudit;
import org.gridpact.api.asset.NetworkModel;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.SitePlan;
import org.junit.jupiter.api.Test;

/**
 * What every network model must do. It holds the audit to a power flow that you worked out by other
 * means. Whether the model agrees with its audit needs a solver, so test that in a container.
 */
public abstract class NetworkModelContract {
  private static final Horizon HOUR =
      new Horizon(
          ZonedDateTime.of(2026, 6, 15, 0, 0, 0, 0, ZoneId.of("UTC")), Duration.ofHours(1), 1);

  /**
   * One hour of a network in balance.
   *
   * @param kw what is put into each bus that has anything; loads are negative
   * @param kvar the same for reactive power
   * @param series what the model would put out for the site, such as {@code lossKw}
   * @param tables what it would put out per bus or line, such as {@code voltagePu}
   */
  public record KnownFlow(
      Settings settings,
      Map<String, Double> kw,
      Map<String, Double> kvar,
      Map<String, double[]> series,
      Map<String, Map<String, double[]>> tables) {}

  /** For subclasses. */
  protected NetworkModelContract() {}

  protected abstract NetworkModel model();

  protected abstract KnownFlow knownFlow();

  private Settings settings() {
    return knownFlow().settings().withDefaults(model().describe().settings(), 1);
  }

  @Test
  public void listsEachBusOnce() {
    assertThat(model().check(settings(), HOUR)).isEmpty();
    assertThat(model().buses(settings()))
        .doesNotHaveDuplicates()
        .containsAll(knownFlow().kw().keySet());
  }

  @Test
  public void auditAcceptsTheKnownFlow() {
    assertThat(faults(knownFlow().kw())).isEmpty();
  }

  @Test
  public void auditRefusesPowerFromNowhereAtAnyBus() {
    double hundredth = knownFlow().kw().values().stream().mapToDouble(Math::abs).sum() / 100;
    for (String bus : model().buses(settings())) {
      Map<String, Double> changed = new HashMap<>(knownFlow().kw());
      changed.merge(bus, hundredth, Double::sum);
      assertThat(faults(changed)).as("faults with more power at %s", bus).isNotEmpty();
    }
  }

  private List<String> faults(Map<String, Double> kw) {
    Injected audit = new Injected(kw);
    model().audit(audit);
    return audit.faults();
  }

  private final class Injected extends FaultRecord implements NetworkAudit {
    private final Map<String, Double> kw;

    Injected(Map<String, Double> kw) {
      super(NetworkModelContract.this.settings(), HOUR);
      this.kw = kw;
    }

    @Override
    public double[] injectedKw(String bus) {
      return new double[] {kw.getOrDefault(bus, 0.0)};
    }

    @Override
    public double[] injectedKvar(String bus) {
      return new double[] {knownFlow().kvar().getOrDefault(bus, 0.0)};
    }

    @Override
    public SitePlan plan() {
      return new SitePlan(
          0, Map.of(), Protection.none(1), knownFlow().series(), knownFlow().tables());
    }
  }
}
