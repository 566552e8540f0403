package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.Bargain;
import org.gridpact.api.coordination.Bargain.Trade;
import org.gridpact.api.coordination.Settlement;
import org.junit.jupiter.api.Test;

/** What every settlement must do, on seeded meshes of trades in which some sites lose. */
public abstract class SettlementContract {
  private static final int PERIODS = 3;

  private record Made(Settings settings, List<List<Trade>> groups, ToDoubleFunction<String> savings)
      implements Bargain {
    @Override
    public Horizon horizon() {
      return new Horizon(ZonedDateTime.parse("2026-06-15T00:00Z"), Duration.ofHours(1), PERIODS);
    }

    @Override
    public double saving(String site) {
      return savings.applyAsDouble(site);
    }
  }

  /** For subclasses. */
  protected SettlementContract() {}

  protected abstract Settlement settlement();

  /** Valid settings. Defaults are filled in. */
  protected Settings example() {
    return Settings.of(Map.of());
  }

  /** What each site gains after the payments; empty if the settlement makes none. */
  protected final Map<String, Double> gains(List<List<Trade>> groups, Map<String, Double> savings) {
    Map<String, double[]> payments =
        settle(groups, site -> Objects.requireNonNull(savings.get(site))).orElse(null);
    if (payments == null) {
      return Map.of();
    }
    Map<String, Double> gains = new TreeMap<>(savings);
    for (Trade trade : groups.stream().flatMap(List::stream).toList()) {
      double[] payment = payments.getOrDefault(trade.link(), new double[0]);
      assertThat(payment).as("the payments of %s", trade.link()).hasSameSizeAs(trade.flowKw());
      gains.merge(trade.from(), Arrays.stream(payment).sum(), Double::sum);
      gains.merge(trade.to(), -Arrays.stream(payment).sum(), Double::sum);
    }
    return gains;
  }

  private Optional<Map<String, double[]>> settle(
      List<List<Trade>> groups, ToDoubleFunction<String> savings) {
    Settings settings = example().withDefaults(settlement().describe().settings(), PERIODS);
    return settlement().settle(new Made(settings, groups, savings));
  }

  @Test
  public void leavesNoSiteWorseOffThanAlone() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      Map<String, Double> savings = new TreeMap<>();
      List<List<Trade>> groups =
          List.of(mesh("a", 2, random, savings), mesh("b", 3 + 4 * seed, random, savings));
      assertThat(gains(groups, savings))
          .as("seed %d", seed)
          .allSatisfy((site, gain) -> assertThat(gain).as(site).isGreaterThan(-1e-6));
    }
  }

  @Test
  public void paysNothingWhereNothingIsTraded() {
    Map<String, double[]> payments = settle(List.of(), site -> 0).orElse(Map.of());
    assertThat(payments.values().stream().flatMapToDouble(Arrays::stream).map(Math::abs).sum())
        .isCloseTo(0, within(1e-12));
  }

  @Test
  public void makesNoPaymentsWithoutTheSavings() {
    Map<String, Double> savings = new TreeMap<>();
    List<List<Trade>> groups = List.of(mesh("a", 3, new Random(1), savings));
    RuntimeException ending = new IllegalStateException("A site cannot stand alone.");
    if (!gains(groups, savings).isEmpty()) {
      assertThatThrownBy(
              () ->
                  settle(
                      groups,
                      site -> {
                        throw ending;
                      }))
          .isSameAs(ending);
    }
  }

  /** A connected group that saves something in all, on flows from a watt to a megawatt. */
  private static List<Trade> mesh(
      String name, int sites, Random random, Map<String, Double> savings) {
    List<Trade> trades = new ArrayList<>();
    double total = 0;
    for (int site = 1; site < sites; site++) {
      for (int link = 0; link <= random.nextInt(2); link++) {
        double sizeKw = Math.pow(10, random.nextInt(7) - 3);
        double[] flow = random.doubles(PERIODS, -sizeKw, sizeKw).toArray();
        double[] value = Arrays.stream(flow).map(kw -> kw * random.nextDouble(-0.1, 0.4)).toArray();
        trades.add(
            new Trade(
                name + site + "/" + link, name + random.nextInt(site), name + site, flow, value));
      }
      double saving = random.nextDouble(-100, 100);
      savings.put(name + site, saving);
      total += saving;
    }
    savings.put(name + 0, random.nextDouble(0, 50) - total);
    return trades;
  }
}
