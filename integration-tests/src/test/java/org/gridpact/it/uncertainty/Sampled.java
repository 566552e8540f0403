package org.gridpact.it.uncertainty;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;

/** Gives a case's assets samples without going through a file. */
final class Sampled {
  private Sampled() {}

  /** The case with these samples as the whole error of one asset of one site. */
  static Case with(Case problem, String site, String asset, Samples samples) {
    Settings error = Settings.of(Map.of("samples", samples));
    UnaryOperator<Asset> change =
        a -> a.id().equals(asset) ? a.withSettings(a.settings().with("error", error)) : a;
    return problem.withSites(
        problem.sites().stream()
            .map(
                s ->
                    s.id().equals(site)
                        ? s.withAssets(s.assets().stream().map(change).toList())
                        : s)
            .toList());
  }

  /** Samples of a single period. */
  static Samples of(double... errorsKw) {
    return new Samples(
        Arrays.stream(errorsKw).mapToObj(kw -> new double[] {kw}).toArray(double[][]::new),
        false,
        null);
  }
}
