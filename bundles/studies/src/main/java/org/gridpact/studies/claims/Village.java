package org.gridpact.studies.claims;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Site;

/** The made-up microgrid on which claims are tested: demand, a turbine, a battery and the grid. */
record Village(CaseReader reader, Providers providers) {
  /** Stated bounds, as a share of the forecast: two sigmas. */
  static final double BOUND = 2 * Weather.SIGMA;

  private static final String BOUNDS =
      "{\"belowShare\": " + BOUND + ", \"aboveShare\": " + BOUND + "}";

  private static final String CASE =
      """
      {"format": 1, "name": "village", "currency": "EUR",
       "horizon": {"start": "2026-06-15T00:00", "zone": "UTC", "step": "PT1H", "days": 1},
       "sites": [{"id": "village", "imbalance": {"shortagePrice": 1.1, "surplusPrice": 0.5},
         "assets": [
           {"id": "demand", "type": "load", "powerKw": %s},
           {"id": "turbine", "type": "generator", "maxKw": 200, "cost": {"b": 0.3},
            "rampUpKwPerHour": 85, "rampDownKwPerHour": 85, "reservePrice": 0.06},
           {"id": "battery", "type": "battery", "capacityKwh": 300, "maxChargeKw": 100,
            "maxDischargeKw": 100, "chargeEfficiency": 0.95, "dischargeEfficiency": 0.95,
            "initialSoc": 0.5, "wearPrice": 0.01},
           {"id": "grid", "type": "grid", "maxImportKw": 600, "maxExportKw": 600,
            "buyPrice": %s, "sellPrice": 0.08},
           %s]}]}
      """;

  /** The village with some renewables, and the samples that stand in for their bounds. */
  record Variant(CaseFile file, Map<String, double[][]> samples) {}

  /** The village with these renewables. */
  Variant with(List<String> renewables) {
    String json =
        CASE.formatted(
            hourly(t -> 380 + 110 * StrictMath.sin((t - 10) * Math.PI / 12)),
            hourly(t -> t < 6 || t > 21 ? 0.16 : t > 16 ? 0.42 : 0.26),
            String.join(", ", renewables));
    return new Variant(reader.openConfined(json, "village", Path.of(".")), Map.of());
  }

  /** The case under a strategy, whose JSON may have single quotes. */
  Case read(Variant variant, String strategy) {
    ReadOptions options = ReadOptions.DEFAULT.withStrategy(strategy.replace('\'', '"'));
    Case problem = variant.file().read(providers, options);
    Site site = problem.sites().get(0);
    List<Asset> assets = new ArrayList<>();
    for (Asset asset : site.assets()) {
      double[][] shares = variant.samples().get(asset.id());
      assets.add(shares == null ? asset : sampled(asset, new Samples(shares, true, null)));
    }
    return problem.withSites(List.of(site.withAssets(assets)));
  }

  private static Asset sampled(Asset asset, Samples samples) {
    return asset.withSettings(
        asset.settings().with("error", Settings.of(Map.of("samples", samples))));
  }

  static String solar(String id, double peakKw) {
    return renewable(
        id, hourly(t -> t < 6 || t > 19 ? 0 : peakKw * StrictMath.sin((t - 5) * Math.PI / 15)));
  }

  static String wind() {
    return renewable("wind", hourly(t -> 150 + 40 * StrictMath.cos(t * Math.PI / 12)));
  }

  /** The village with a solar park and a wind turbine that have these samples. */
  Variant withSamples(double[][] solar, double[][] wind) {
    return new Variant(
        with(List.of(solar("solar", 250), wind())).file(), Map.of("solar", solar, "wind", wind));
  }

  private static String renewable(String id, String powerKw) {
    return "{\"id\": \"%s\", \"type\": \"renewable\", \"powerKw\": %s, \"error\": %s}"
        .formatted(id, powerKw, BOUNDS);
  }

  private static String hourly(IntToDoubleFunction value) {
    return Arrays.toString(IntStream.range(0, Weather.HOURS).mapToDouble(value).toArray());
  }
}
