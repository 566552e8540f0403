package org.gridpact.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Reading;

/**
 * Plans one asset against random prices for power, reactive power and reserve. Square costs are
 * billed but not minimised, since any plan that keeps the limits will do.
 */
final class AssetBench extends LinearBench implements AssetBuilder {
  private final List<Expression> objective = new ArrayList<>();
  private final List<Reading> bill = new ArrayList<>();
  private final Map<String, Reading[]> outputs = new LinkedHashMap<>();
  private final Settings settings;
  private final Horizon horizon;
  private final Random prices;

  private AssetBench(Settings settings, Horizon horizon, long seed) {
    this.settings = settings;
    this.horizon = horizon;
    this.prices = new Random(seed * 7919);
  }

  static AssetPlan plan(ComponentModel model, Settings settings, Horizon horizon, long seed) {
    AssetBench bench = new AssetBench(settings, horizon, seed);
    model.build(bench);
    double[] values = bench.minimise(Expression.sum(bench.objective));
    Map<String, double[]> series = new LinkedHashMap<>();
    bench.outputs.forEach(
        (name, readings) ->
            series.put(
                name, Arrays.stream(readings).mapToDouble(r -> r.valueAt(values)).toArray()));
    double cost = bench.bill.stream().mapToDouble(item -> item.valueAt(values)).sum();
    return new AssetPlan("tested", model.role(), series, Map.of("all", cost));
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Horizon horizon() {
    return horizon;
  }

  @Override
  public void limit(Limit limit, int period, Constraint constraint) {
    require(constraint);
  }

  @Override
  public void warn(String sentence) {}

  @Override
  public void power(int period, Expression kw) {
    trade("powerKw", period, kw);
  }

  @Override
  public boolean onNetwork() {
    return true;
  }

  @Override
  public void reactivePower(int period, Expression kvar) {
    trade("reactiveKvar", period, kvar);
  }

  private void trade(String name, int period, Expression amount) {
    Reading before = readings(name)[period];
    output(name, period, values -> before.valueAt(values) + amount.valueAt(values));
    objective.add(amount.times(-horizon.stepHours() * (0.2 + prices.nextGaussian())));
  }

  @Override
  public void cost(String category, Expression money) {
    objective.add(money);
    bill.add(money);
  }

  @Override
  public void squareCost(String category, double weight, Expression amount) {
    bill.add(values -> weight * amount.valueAt(values) * amount.valueAt(values));
  }

  @Override
  public void output(String name, int period, Reading value) {
    readings(name)[period] = value;
  }

  private Reading[] readings(String name) {
    return outputs.computeIfAbsent(
        name,
        key -> Collections.nCopies(horizon.periods(), Expression.ZERO).toArray(Reading[]::new));
  }

  @Override
  public boolean wantsFlexibility() {
    return true;
  }

  @Override
  public void offer(Flexibility flexibility) {
    for (Expression room :
        Stream.concat(flexibility.upKw().stream(), flexibility.downKw().stream()).toList()) {
      objective.add(room.times(-0.2 * prices.nextDouble()));
    }
  }
}
