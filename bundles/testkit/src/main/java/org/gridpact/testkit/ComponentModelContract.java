package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Past;
import org.gridpact.api.plan.AssetPlan;
import org.junit.jupiter.api.Test;

/**
 * What every asset type must do. The asset is planned alone against random prices, negative ones
 * among them, and its own audit must agree with each plan and refuse a broken one.
 */
public abstract class ComponentModelContract {
  private static final int TRIALS = 12;

  /** For subclasses. */
  protected ComponentModelContract() {}

  protected abstract ComponentModel model();

  /**
   * Valid settings for {@link #horizon}, which between them use every feature. Defaults are filled
   * in, and a number stands for a constant series.
   */
  protected abstract List<Settings> examples();

  /** Six half hours. */
  protected Horizon horizon() {
    return new Horizon(
        ZonedDateTime.of(2026, 6, 15, 0, 0, 0, 0, ZoneId.of("UTC")), Duration.ofMinutes(30), 6);
  }

  private List<Settings> filled() {
    List<Setting> described = model().describe().settings();
    assertThat(examples()).as("examples").isNotEmpty();
    return examples().stream().map(s -> s.withDefaults(described, horizon().periods())).toList();
  }

  @Test
  public void describesEverySettingThatItIsGiven() {
    List<String> names = model().describe().settings().stream().map(Setting::name).toList();
    assertThat(names).doesNotHaveDuplicates().doesNotContain("id", "type", "bus");
    for (Settings settings : filled()) {
      assertThat(names).containsAll(settings.values().keySet());
      assertThat(model().check(settings, horizon())).isEmpty();
    }
  }

  @Test
  public void auditAgreesWithModel() {
    for (Settings settings : filled()) {
      for (int seed = 0; seed < TRIALS; seed++) {
        AssetPlan plan = AssetBench.plan(model(), settings, horizon(), seed);
        AuditRecord audit = AuditRecord.of(model(), settings, horizon(), plan);
        assertThat(audit.faults()).as("faults, seed %d", seed).isEmpty();
        assertThat(audit.billed()).as("bill, seed %d", seed).isCloseTo(plan.cost(), within(1e-4));
      }
    }
  }

  @Test
  public void auditRefusesImpossiblePower() {
    for (Settings settings : filled()) {
      for (double jumpKw : new double[] {-1e7, 1e7}) {
        AssetPlan plan = AssetBench.plan(model(), settings, horizon(), 0);
        plan.powerKw()[horizon().periods() / 2] += jumpKw;
        assertThat(AuditRecord.of(model(), settings, horizon(), plan).faults()).isNotEmpty();
      }
    }
  }

  @Test
  public void resumesWithValidSettings() {
    Horizon first = horizon();
    Horizon later = new Horizon(first.time(1), first.step(), first.periods());
    for (Settings settings : filled()) {
      AssetPlan plan = AssetBench.plan(model(), settings, first, 0);
      Settings resumed = model().resume(settings, later, new Past(settings, first, plan, 1));
      assertThat(model().check(resumed, later)).isEmpty();
      AssetPlan next = AssetBench.plan(model(), resumed, later, 1);
      assertThat(AuditRecord.of(model(), resumed, later, next).faults()).isEmpty();
    }
  }
}
