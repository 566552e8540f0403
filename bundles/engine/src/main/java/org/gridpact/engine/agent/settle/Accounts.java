package org.gridpact.engine.agent.settle;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gridpact.api.Horizon;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.Bargain;
import org.gridpact.api.coordination.Settlement;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.gridpact.engine.Run;

/** Runs the strategy's settlement, checks it, and draws up the statements. */
public final class Accounts {
  /** What rounding to cents can cost a site that gains next to nothing. */
  private static final double CENT = 0.01;

  /** Ends a settlement that asks for a saving where some site has no plan alone. */
  public static final class NoBaseline extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoBaseline(String sentence) {
      super(sentence);
    }

    public NoBaseline(String site, String why) {
      super(
          "There is no settlement, because site '"
              + site
              + "' cannot stand alone."
              + (why.isEmpty() ? "" : " " + why));
    }
  }

  private record View(
      Settings settings,
      Horizon horizon,
      List<List<Bargain.Trade>> groups,
      ToDoubleFunction<String> savings)
      implements Bargain {
    @Override
    public double saving(String site) {
      return savings.applyAsDouble(site);
    }
  }

  private Accounts() {}

  /** Whether a gain against planning alone is a loss beyond rounding. */
  public static boolean hurts(double gain) {
    return gain < -CENT;
  }

  /**
   * Every link's payments; empty if the plan goes without a settlement.
   *
   * @param groups as {@link TradingGroups} finds them
   * @param prices by link, the marginal price per kWh in each period
   * @param saving before payments; it may throw {@link NoBaseline}
   */
  public static Optional<Map<String, double[]>> payments(
      Run run,
      Map<String, LinkPlan> links,
      List<List<String>> groups,
      Function<String, double[]> prices,
      ToDoubleFunction<String> saving) {
    Choice choice = run.problem().strategy().find(Strategy.Part.SETTLEMENT).orElse(null);
    if (choice == null || links.isEmpty()) {
      return Optional.empty();
    }
    Horizon horizon = run.problem().horizon();
    List<List<Bargain.Trade>> trades =
        groups.stream()
            .map(
                group ->
                    group.stream()
                        .map(
                            id ->
                                trade(
                                    id,
                                    Objects.requireNonNull(links.get(id)),
                                    prices.apply(id),
                                    horizon))
                        .toList())
            .toList();
    try {
      return run.provider(Settlement.class, choice)
          .settle(new View(choice.settings(), horizon, trades, saving))
          .map(exact -> rounded(choice, horizon, links, groups, exact, saving));
    } catch (NoBaseline missing) {
      run.control().warn(Objects.requireNonNull(missing.getMessage()));
      return Optional.empty();
    }
  }

  private static Bargain.Trade trade(String id, LinkPlan link, double[] price, Horizon horizon) {
    double[] value = new double[price.length];
    Arrays.setAll(value, t -> horizon.stepHours() * price[t] * link.flowKw()[t]);
    return new Bargain.Trade(id, link.from(), link.to(), link.flowKw(), value);
  }

  private static Map<String, double[]> rounded(
      Choice choice,
      Horizon horizon,
      Map<String, LinkPlan> links,
      List<List<String>> groups,
      Map<String, double[]> exact,
      ToDoubleFunction<String> saving) {
    Map<String, double[]> payments = new LinkedHashMap<>();
    links.keySet().forEach(id -> payments.put(id, new double[horizon.periods()]));
    for (List<String> group : groups) {
      for (String id : group) {
        double[] payment = exact.get(id);
        if (payment == null
            || payment.length != horizon.periods()
            || !Arrays.stream(payment).allMatch(Double::isFinite)) {
          throw refused(choice, "gave link '" + id + "' no finite payment for every period");
        }
      }
      payments.putAll(Cents.round(group, links, exact, saving));
    }
    Map<String, Map<String, Double>> bySite = bySite(paid(links, payments));
    for (List<String> group : groups) {
      for (String site : TradingGroups.sites(group, links)) {
        if (hurts(
            saving.applyAsDouble(site) - total(bySite.getOrDefault(site, Map.of()).values()))) {
          throw refused(choice, "would leave site '" + site + "' worse off than alone");
        }
      }
    }
    return payments;
  }

  private static NoPlanException refused(Choice choice, String what) {
    return new NoPlanException(
        NoPlanException.Reason.FAILED, "The settlement '" + choice.type() + "' " + what + ".");
  }

  /** The links with their payments. */
  public static Map<String, LinkPlan> paid(
      Map<String, LinkPlan> links, Map<String, double[]> payments) {
    Map<String, LinkPlan> paid = new LinkedHashMap<>();
    links.forEach(
        (id, link) -> {
          double[] payment = payments.getOrDefault(id, new double[link.flowKw().length]);
          paid.put(
              id, new LinkPlan(link.from(), link.to(), link.flowKw(), link.flowKvar(), payment));
        });
    return paid;
  }

  /**
   * A statement for every site with a saving, which is that before payments.
   *
   * @param plans of the sites whose costs are known here
   */
  public static Map<String, Statement> statements(
      Map<String, LinkPlan> paid, Map<String, Double> savings, Map<String, SitePlan> plans) {
    Map<String, Map<String, Double>> bySite = bySite(paid);
    Map<String, Statement> statements = new LinkedHashMap<>();
    savings.forEach(
        (site, saving) -> {
          Map<String, Double> byLink = bySite.getOrDefault(site, Map.of());
          double payment = total(byLink.values());
          SitePlan plan = plans.get(site);
          Double alone = plan == null ? null : plan.cost() + saving;
          Double last = plan == null ? null : plan.cost() + payment;
          statements.put(site, new Statement(alone, payment, last, saving - payment, byLink));
        });
    return statements;
  }

  private static Map<String, Map<String, Double>> bySite(Map<String, LinkPlan> paid) {
    Map<String, Map<String, Double>> bySite = new HashMap<>();
    paid.forEach(
        (id, link) -> {
          double total =
              total(Arrays.stream(Objects.requireNonNull(link.payment())).boxed().toList());
          bySite.computeIfAbsent(link.to(), site -> new LinkedHashMap<>()).put(id, total);
          bySite.computeIfAbsent(link.from(), site -> new LinkedHashMap<>()).put(id, 0.0 - total);
        });
    return bySite;
  }

  private static double total(Collection<Double> money) {
    return money.stream().mapToLong(amount -> Math.round(100 * amount)).sum() / 100.0;
  }
}
