package org.gridpact.it.trading;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Link;
import org.gridpact.harness.Product;
import org.gridpact.harness.market.Markets;
import org.gridpact.it.planning.Planning;

/** The markets that the trading tests plan. */
final class Cases {
  static final List<String> MARKET_SITES = List.of("valley", "harbour", "campus", "farm");

  private Cases() {}

  /**
   * Two hours. Alone, a sells 60 kW of sun at 0.05 and buys 20 at 0.3 (cost 3), b buys 30 and 30
   * (18), c buys 50 and 10 (18). Together a's sun serves both: 30 to b, and 20 on to c, which is
   * all that link carries. That saves 50 × 0.25 less 70 × 0.01 in fees: 11.8 of 39.
   */
  static Case chain(String strategy) {
    String grid =
        "{'id': 'grid', 'type': 'grid', 'maxImportKw': 100, 'maxExportKw': 100, 'buyPrice': 0.3, 'sellPrice': 0.05}";
    String sites =
        """
        'sites': [
          {'id': 'a', 'assets': [%1$s, {'id': 'roof', 'type': 'renewable', 'powerKw': [80, 0]},
            {'id': 'house', 'type': 'load', 'powerKw': 20}]},
          {'id': 'b', 'assets': [%1$s, {'id': 'house', 'type': 'load', 'powerKw': 30}]},
          {'id': 'c', 'assets': [%1$s, {'id': 'house', 'type': 'load', 'powerKw': [50, 10]}]}],
        'links': [{'id': 'ab', 'from': 'a', 'to': 'b', 'maxKw': 100, 'feePrice': 0.01},
          {'id': 'cb', 'from': 'c', 'to': 'b', 'maxKw': 20, 'feePrice': 0.01}]
        """;
    return Planning.read(Planning.text(2, sites.formatted(grid)), strategy);
  }

  static String by(String coordinator) {
    return "{'coordinator': {'type': '" + coordinator + "'}}";
  }

  static Path marketFile(String name) {
    return Product.example("market").resolveSibling(name + ".json");
  }

  /** The example of a feeder with three microgrids, as one case. */
  static Case market(String strategy) {
    return Markets.whole(
        MARKET_SITES.stream().map(site -> Planning.read(marketFile(site), strategy)).toList());
  }

  /** The same equipment and prices, with every power and energy times a factor. */
  static Case scaled(Case problem, double factor) {
    return problem
        .withSites(
            problem.sites().stream()
                .map(
                    site ->
                        site.withAssets(
                            site.assets().stream()
                                .map(a -> a.withSettings(scaled(a.settings(), factor)))
                                .toList()))
                .toList())
        .withLinks(
            problem.links().stream()
                .map(
                    l ->
                        new Link(
                            l.id(),
                            l.from(),
                            l.fromBus(),
                            l.to(),
                            l.toBus(),
                            times(l.maxKw(), factor),
                            l.maxKvar(),
                            l.feePrice(),
                            l.place()))
                .toList());
  }

  private static Settings scaled(Settings settings, double factor) {
    Settings changed = settings;
    for (Map.Entry<String, Object> entry : settings.values().entrySet()) {
      boolean power = entry.getKey().matches(".*(Kw|Kwh|KwPerHour)");
      if (power && entry.getValue() instanceof Double number) {
        changed = changed.with(entry.getKey(), factor * number);
      } else if (power && entry.getValue() instanceof double[] series) {
        changed = changed.with(entry.getKey(), times(series, factor));
      }
    }
    return changed;
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
