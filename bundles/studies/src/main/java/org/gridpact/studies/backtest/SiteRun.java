package org.gridpact.studies.backtest;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridpact.api.Horizon;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.jspecify.annotations.Nullable;

/**
 * Balances one site period by period, knowing only the present. Links and losses stay as planned.
 *
 * @param plan null if the day has none
 * @param storesFirst whether stores ignore their schedule and follow the site's surplus
 */
record SiteRun(
    Site site,
    @Nullable SitePlan plan,
    List<Machine> machines,
    Horizon horizon,
    boolean storesFirst) {
  private static final double NOTHING_KW = 1e-3;

  void run(int periods, Life.Day day) {
    double hours = horizon.stepHours();
    for (int period = 0; period < periods; period++) {
      int t = period;
      double leftKw = balance(t);
      double shortKw = leftKw > NOTHING_KW ? leftKw : 0;
      double unservedKw = shortKw + sum(Role.DEMAND, machine -> machine.shedKw(t));
      day.unservedKwh += hours * unservedKw;
      day.sitePeriods++;
      day.served += unservedKw > NOTHING_KW ? 0 : 1;
      day.bill += hours * shortKw * shortagePrice(t);
      double offKw = sum(Role.GRID, machine -> machine.powerKw(t) - machine.scheduledKw(t));
      day.offScheduleKwh += hours * Math.abs(offKw);
      Imbalance prices = site.imbalance();
      if (prices != null) {
        double price = offKw > 0 ? prices.shortagePrice()[t] : prices.surplusPrice()[t];
        day.bindingExtra += hours * Math.abs(offKw) * price;
      }
      day.storedKwh.merge(site.id(), sum(Role.STORAGE, machine -> machine.end(t)), Double::sum);
    }
    machines.forEach(machine -> day.bill += machine.bill(periods));
    if (site.imbalance() != null) {
      day.bindingExtra += sum(Role.GRID, grid -> grid.scheduledBill(periods) - grid.bill(periods));
    }
    day.buyPrices.put(site.id(), meanBuyPrice(periods));
  }

  /** Gives the shortfall that nothing could make up; negative for a surplus that is dumped. */
  private double balance(int t) {
    // A margin is a demand that does not exist.
    double shortKw = plan == null ? 0 : -plan.protection().marginKw()[t];
    for (Machine machine : machines) {
      machine.begin(t);
      shortKw += (plan == null ? 0 : machine.scheduledKw(t)) - machine.powerKw(t);
    }
    if (storesFirst) {
      shortKw = rest(Role.STORAGE, t, shortKw);
      shortKw = rest(Role.GRID, t, shortKw);
    }
    if (shortKw > 0) {
      shortKw = move(Role.RENEWABLE, t, shortKw);
    }
    if (storesFirst) {
      shortKw = move(Role.STORAGE, t, shortKw);
    }
    for (Role role : List.of(Role.GRID, Role.STORAGE, Role.GENERATOR, Role.RENEWABLE)) {
      shortKw = move(role, t, shortKw);
    }
    return shortKw;
  }

  /** Takes a role's machines to zero, and gives the shortfall then. */
  private double rest(Role role, int t, double shortKw) {
    return shortKw
        + sum(role, machine -> machine.powerKw(t) + machine.move(t, -machine.powerKw(t)));
  }

  /** Has a role's machines make up a shortfall, in the case's order, and gives what is left. */
  private double move(Role role, int t, double shortKw) {
    double leftKw = shortKw;
    for (Machine machine : machines) {
      leftKw = machine.role() == role ? machine.move(t, leftKw) : leftKw;
    }
    return leftKw;
  }

  private double sum(Role role, ToDoubleFunction<Machine> value) {
    double sum = 0;
    for (Machine machine : machines) {
      sum += machine.role() == role ? value.applyAsDouble(machine) : 0;
    }
    return sum;
  }

  /** The dearest of the site's shortage price and its loads' shedding prices. */
  private double shortagePrice(int t) {
    double price = site.imbalance() == null ? 0 : site.imbalance().shortagePrice()[t];
    for (Machine machine : machines) {
      price = Math.max(price, machine.setting("shedPrice", t, 0));
    }
    return price;
  }

  private double meanBuyPrice(int periods) {
    return machines.stream()
        .filter(machine -> machine.role() == Role.GRID)
        .flatMapToDouble(
            grid -> IntStream.range(0, periods).mapToDouble(t -> grid.setting("buyPrice", t, 0)))
        .average()
        .orElse(0);
  }
}
