package org.gridpact.engine.agent.settle;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridpact.api.plan.LinkPlan;

/**
 * Rounds a group's payments so that periods add up to links, links to sites and sites to zero, and
 * no site's total moves by a cent or more.
 */
final class Cents {
  private Cents() {}

  /**
   * Payments in whole cents.
   *
   * @param group link ids in the order of {@link TradingGroups}
   * @param saving before payments; a site that would be hurt is the last to be rounded up
   */
  static Map<String, double[]> round(
      List<String> group,
      Map<String, LinkPlan> links,
      Map<String, double[]> payments,
      ToDoubleFunction<String> saving) {
    Map<String, Double> exact = new LinkedHashMap<>();
    Map<String, Long> paid = new HashMap<>();
    Map<String, long[]> cents = new LinkedHashMap<>();
    // Each site but the first is joined to an earlier one by the link that first reaches it.
    Deque<Map.Entry<String, String>> tree = new ArrayDeque<>();
    for (String id : group) {
      LinkPlan link = Objects.requireNonNull(links.get(id));
      double[] payment = Objects.requireNonNull(payments.get(id));
      long[] rounded = byRunningTotal(payment);
      cents.put(id, rounded);
      boolean first = exact.isEmpty();
      for (int sign : new int[] {-1, 1}) {
        String site = sign > 0 ? link.to() : link.from();
        if (!exact.containsKey(site) && !(first && sign < 0)) {
          tree.push(Map.entry(site, id));
        }
        exact.merge(site, sign * 100 * Arrays.stream(payment).sum(), Double::sum);
        paid.merge(site, sign * Arrays.stream(rounded).sum(), Long::sum);
      }
    }
    Map<String, Long> due = totals(exact, saving);
    for (Map.Entry<String, String> branch : tree) {
      String site = branch.getKey();
      LinkPlan link = Objects.requireNonNull(links.get(branch.getValue()));
      long[] rounded = Objects.requireNonNull(cents.get(branch.getValue()));
      long missing = due.getOrDefault(site, 0L) - paid.getOrDefault(site, 0L);
      boolean receives = link.to().equals(site);
      rounded[busiest(link.flowKw())] += receives ? missing : -missing;
      paid.merge(receives ? link.from() : link.to(), -missing, Long::sum);
    }
    Map<String, double[]> money = new LinkedHashMap<>();
    cents.forEach(
        (id, rounded) ->
            money.put(id, Arrays.stream(rounded).mapToDouble(c -> c / 100.0).toArray()));
    return money;
  }

  private static Map<String, Long> totals(
      Map<String, Double> exact, ToDoubleFunction<String> saving) {
    Map<String, Long> due = new HashMap<>();
    exact.forEach((site, cents) -> due.put(site, (long) Math.floor(cents)));
    long missing = -due.values().stream().mapToLong(Long::longValue).sum();
    Comparator<Map.Entry<String, Double>> byHarm =
        Comparator.comparingDouble(
            e ->
                Math.max(0, Math.floor(e.getValue()) + 1 - 100 * saving.applyAsDouble(e.getKey())));
    exact.entrySet().stream()
        .sorted(byHarm.thenComparingDouble(e -> Math.floor(e.getValue()) - e.getValue()))
        .limit(Math.max(0, missing))
        .forEach(e -> due.merge(e.getKey(), 1L, Long::sum));
    return due;
  }

  private static long[] byRunningTotal(double[] money) {
    long[] cents = new long[money.length];
    double total = 0;
    for (int t = 0; t < money.length; t++) {
      long before = Math.round(100 * total);
      total += money[t];
      cents[t] = Math.round(100 * total) - before;
    }
    return cents;
  }

  private static int busiest(double[] flowKw) {
    return IntStream.range(0, flowKw.length)
        .boxed()
        .max(Comparator.comparingDouble(t -> Math.abs(flowKw[t])))
        .orElseThrow();
  }
}
