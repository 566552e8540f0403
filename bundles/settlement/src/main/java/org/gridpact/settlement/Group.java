package org.gridpact.settlement;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridpact.api.coordination.Bargain;
import org.gridpact.api.coordination.Bargain.Trade;

/** Sites that a chain of trades joins, numbered from 0. */
final class Group {
  private final List<Trade> trades;
  private final int[] from;
  private final int[] to;
  private final double[] saving;
  private final double[] tradedKwh;
  private final double[] marginalPayment;

  private Group(Bargain bargain, List<Trade> trades) {
    this.trades = trades;
    Map<String, Integer> sites = new LinkedHashMap<>();
    from = new int[trades.size()];
    to = new int[trades.size()];
    for (int k = 0; k < trades.size(); k++) {
      from[k] = sites.computeIfAbsent(trades.get(k).from(), site -> sites.size());
      to[k] = sites.computeIfAbsent(trades.get(k).to(), site -> sites.size());
    }
    saving = sites.keySet().stream().mapToDouble(bargain::saving).toArray();
    tradedKwh = new double[saving.length];
    marginalPayment = new double[saving.length];
    for (int k = 0; k < trades.size(); k++) {
      double kwh = size(trades.get(k).flowKw()) * bargain.horizon().stepHours();
      tradedKwh[from[k]] += kwh;
      tradedKwh[to[k]] += kwh;
      double value = Arrays.stream(trades.get(k).marginalValue()).sum();
      marginalPayment[from[k]] -= value;
      marginalPayment[to[k]] += value;
    }
  }

  /** The link payments that leave the sites of every group with the gains that the rule names. */
  static Map<String, double[]> settle(Bargain bargain, Function<Group, double[]> gains) {
    Map<String, double[]> payments = new LinkedHashMap<>();
    for (List<Trade> trades : bargain.groups()) {
      Group group = new Group(bargain, trades);
      group.pay(gains.apply(group), payments);
    }
    return payments;
  }

  double tradedKwh(int site) {
    return tradedKwh[site];
  }

  double gainAtMarginalPrices(int site) {
    return saving[site] - marginalPayment[site];
  }

  /** The group's saving, split in proportion to weights; equally if they are all zero. */
  double[] share(IntToDoubleFunction weight) {
    double total = Arrays.stream(saving).sum();
    double[] weights = IntStream.range(0, saving.length).mapToDouble(weight).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights)
        .map(w -> total * (sum > 0 ? w / sum : 1.0 / saving.length))
        .toArray();
  }

  /**
   * Many bilateral payments give the same gains. These are the ones whose prices per kWh are
   * nearest to the marginal prices, in the least-squares sense.
   */
  private void pay(double[] gains, Map<String, double[]> payments) {
    double[] owed = new double[saving.length];
    Arrays.setAll(owed, site -> gainAtMarginalPrices(site) - gains[site]);
    double[] volume = trades.stream().mapToDouble(trade -> size(trade.flowKw())).toArray();
    double[] transfers = Transfers.route(from, to, volume, owed);
    for (int k = 0; k < trades.size(); k++) {
      Trade trade = trades.get(k);
      double[] payment = trade.marginalValue().clone();
      for (int t = 0; t < payment.length; t++) {
        double share =
            volume[k] > 0 ? Math.abs(trade.flowKw()[t]) / volume[k] : 1.0 / payment.length;
        payment[t] += share * transfers[k];
      }
      payments.put(trade.link(), payment);
    }
  }

  private static double size(double[] values) {
    return Arrays.stream(values).map(Math::abs).sum();
  }
}
