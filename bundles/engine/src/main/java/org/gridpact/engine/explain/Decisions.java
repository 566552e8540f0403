package org.gridpact.engine.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.gridpact.api.Horizon;
import org.gridpact.api.Unit;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.plan.SitePlan;

/** Explains the decisions that matter most, by the marginal prices at which they are taken. */
public final class Decisions {
  private static final int SHOWN = 8;

  /** Power under this share of an asset's peak is not a decision. */
  private static final double NOTICEABLE = 0.02;

  private static final double WORTH_SAYING = 0.01;

  /** Consecutive periods in which an asset gives or draws power, and the mean price over them. */
  private record Spell(int first, int last, double kwh, double price) {}

  private record Finding(String site, String asset, double worth, Supplier<String> text) {}

  private final Case problem;
  private final Horizon horizon;
  private final List<Finding> findings = new ArrayList<>();

  private Decisions(Case problem) {
    this.problem = problem;
    this.horizon = problem.horizon();
  }

  public static List<Insight> explain(Case problem, Map<String, SitePlan> sites) {
    Decisions decisions = new Decisions(problem);
    for (Site site : problem.sites()) {
      SitePlan plan = sites.get(site.id());
      if (plan != null) {
        site.assets().forEach(asset -> decisions.study(site.id(), asset, plan));
      }
    }
    return decisions.findings.stream()
        .filter(found -> found.worth() >= WORTH_SAYING)
        .sorted(Comparator.comparingDouble(found -> -found.worth()))
        .limit(SHOWN)
        .map(
            f -> new Insight(Insight.Kind.DECISION, f.site(), f.asset(), f.text().get(), f.worth()))
        .toList();
  }

  private void study(String site, Asset asset, SitePlan plan) {
    AssetPlan planned = plan.assets().get(asset.id());
    Map<String, double[]> busPrices = plan.tables().getOrDefault("busPrice", Map.of());
    double[] price = asset.bus() == null ? null : busPrices.get(asset.bus());
    price = price != null ? price : plan.series().get("marginalPrice");
    if (planned == null || price == null) {
      return;
    }
    BiConsumer<Double, Supplier<String>> found =
        (worth, text) -> findings.add(new Finding(site, asset.id(), worth, text));
    switch (planned.role()) {
      case STORAGE -> storage(planned, price, found);
      case GENERATOR -> generator(planned, price, found);
      case FLEXIBLE_DEMAND -> flexibleDemand(planned, price, found);
      case DEMAND -> demand(planned, price, found);
      case RENEWABLE ->
          renewable(planned, price, plan.protection().rules().containsKey(asset.id()), found);
      case GRID -> {}
    }
  }

  private void storage(AssetPlan plan, double[] price, BiConsumer<Double, Supplier<String>> found) {
    List<Spell> charges = spells(plan.powerKw(), -1, price);
    for (Spell out : spells(plan.powerKw(), 1, price)) {
      Optional<Spell> before =
          charges.stream().filter(spell -> spell.last() < out.first()).reduce((a, b) -> b);
      before
          .or(() -> charges.stream().findFirst())
          .ifPresent(
              in ->
                  found.accept(
                      Math.min(in.kwh(), out.kwh()) * (out.price() - in.price()),
                      () ->
                          "Charges "
                              + describe(in)
                              + " to avoid "
                              + perKwh(out.price())
                              + " "
                              + Words.span(horizon, out.first(), out.last())
                              + "."));
    }
  }

  private void generator(
      AssetPlan plan, double[] price, BiConsumer<Double, Supplier<String>> found) {
    List<Spell> runs = spells(plan.powerKw(), 1, price);
    double unitCost = plan.cost() / runs.stream().mapToDouble(Spell::kwh).sum();
    for (Spell run : runs) {
      found.accept(
          run.kwh() * (run.price() - unitCost),
          () ->
              "Runs "
                  + Words.span(horizon, run.first(), run.last())
                  + ": its power costs "
                  + perKwh(unitCost)
                  + " on average and is worth "
                  + perKwh(run.price())
                  + ".");
    }
  }

  private void flexibleDemand(
      AssetPlan plan, double[] price, BiConsumer<Double, Supplier<String>> found) {
    double mean = Arrays.stream(price).average().orElse(0);
    for (Spell use : spells(plan.powerKw(), -1, price)) {
      found.accept(
          use.kwh() * (mean - use.price()),
          () -> "Draws " + describe(use) + ", against " + perKwh(mean) + " on average.");
    }
  }

  private void demand(AssetPlan plan, double[] price, BiConsumer<Double, Supplier<String>> found) {
    for (String name : List.of("shedKw", "responseKw")) {
      for (Spell cut : spells(plan.series().getOrDefault(name, new double[0]), 1, price)) {
        found.accept(
            cut.kwh() * cut.price(),
            () ->
                (name.equals("shedKw") ? "Sheds " : "Buys off ")
                    + Words.number(cut.kwh())
                    + " kWh "
                    + Words.span(horizon, cut.first(), cut.last())
                    + ", when more supply would cost at least "
                    + perKwh(cut.price())
                    + ".");
      }
    }
  }

  private void renewable(
      AssetPlan plan, double[] price, boolean moves, BiConsumer<Double, Supplier<String>> found) {
    for (Spell cut : spells(plan.series().getOrDefault("curtailedKw", new double[0]), 1, price)) {
      String amount =
          Words.number(cut.kwh()) + " kWh " + Words.span(horizon, cut.first(), cut.last());
      if (cut.price() < 0) {
        found.accept(
            -cut.kwh() * cut.price(),
            () -> "Curtails " + amount + ", when power is worth " + perKwh(cut.price()) + ".");
      } else if (moves) {
        found.accept(
            cut.kwh() * cut.price(),
            () ->
                "Holds back "
                    + amount
                    + ", worth "
                    + perKwh(cut.price())
                    + ", as a reserve: that costs less than the imbalance it avoids.");
      }
    }
  }

  private List<Spell> spells(double[] kw, int sign, double[] price) {
    double floor = Math.max(1e-3, NOTICEABLE * Arrays.stream(kw).map(Math::abs).max().orElse(0));
    List<Spell> spells = new ArrayList<>();
    int t = 0;
    while (t < kw.length) {
      int first = t;
      double sum = 0;
      double money = 0;
      for (; t < kw.length && sign * kw[t] > floor; t++) {
        sum += sign * kw[t];
        money += sign * kw[t] * price[t];
      }
      if (t > first) {
        spells.add(new Spell(first, t - 1, sum * horizon.stepHours(), money / sum));
      }
      t++;
    }
    return spells;
  }

  private String describe(Spell spell) {
    return Words.number(spell.kwh())
        + " kWh "
        + Words.span(horizon, spell.first(), spell.last())
        + " at "
        + perKwh(spell.price());
  }

  private String perKwh(double price) {
    return Words.amount(Math.rint(price * 1e4) / 1e4, Unit.PRICE_PER_KWH, problem.currency());
  }
}
