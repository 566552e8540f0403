package org.gridpact.forecast.lightgbm;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gridpact.support.forecast.Band;
import org.gridpact.support.forecast.History;

/**
 * The trees of one training, and how their forecasts are blended.
 *
 * @param level the median in kW, which learns from the whole history what an hour is like
 * @param corrections the quantiles of the error of the anchor, in units of the row's scale
 */
record Ensemble(Blend blend, Trees level, Corrections corrections) {
  static final WeatherTypes NO_TYPES = new WeatherTypes(new double[0], new double[0][][]);

  /**
   * Shares of the median.
   *
   * @param weather of the weather regression in the anchor; the rest is the profile
   * @param corrected of the anchor with its correction
   * @param level of the trees in kW; what these two leave is the bare anchor's
   */
  record Blend(double weather, double corrected, double level) {
    double of(double anchorKw, double correctionKw, double levelKw) {
      return anchorKw + corrected * correctionKw + level * (levelKw - anchorKw);
    }
  }

  /** Trees for the 10%, 50% and 90% quantile. */
  record Quantiles(Trees low, Trees median, Trees high) {
    void write(DataOutput out) throws IOException {
      low.write(out);
      median.write(out);
      high.write(out);
    }

    static Quantiles read(DataInput in) throws IOException {
      return new Quantiles(Trees.read(in), Trees.read(in), Trees.read(in));
    }
  }

  /**
   * Quantiles for each weather type, and general ones for a day of no type.
   *
   * @param types none unless they proved better
   */
  record Corrections(Quantiles general, WeatherTypes types, List<Quantiles> byType) {
    Quantiles of(Features.Row row) {
      int type = types.typeOf(row.weather());
      return type < 0 ? general : byType.get(type);
    }
  }

  Band predict(History history, int origin, int periods) {
    Features features = new Features(history, origin, periods);
    Band band = features.seasonal();
    Band result = new Band(band.low().clone(), band.median().clone(), band.high().clone());
    for (int t = 0; t < periods; t++) {
      Features.Row row = features.row(t).orElse(null);
      if (row == null) {
        continue;
      }
      Quantiles trees = corrections.of(row);
      double anchor = row.anchor(blend.weather());
      double middle = trees.median().predict(row.shape());
      double median = blend.of(anchor, row.scale() * middle, level.predict(row.level()));
      double low = anchor + row.scale() * trees.low().predict(row.shape());
      double high = anchor + row.scale() * trees.high().predict(row.shape());
      // Trees that were fitted apart may put a quantile next to the median, or past it.
      double least = Math.abs(high - low) / 10;
      result.low()[t] = Math.min(low, median - least);
      result.median()[t] = median;
      result.high()[t] = Math.max(high, median + least);
    }
    return result;
  }

  /** Tells trainings apart. */
  double checksum() {
    return level.trees().stream().mapToDouble(tree -> tree.leaves()[0]).sum() + blend.corrected();
  }

  void write(DataOutput out) throws IOException {
    out.writeDouble(blend.weather());
    out.writeDouble(blend.corrected());
    out.writeDouble(blend.level());
    level.write(out);
    corrections.general().write(out);
    corrections.types().write(out);
    for (Quantiles trees : corrections.byType()) {
      trees.write(out);
    }
  }

  static Ensemble read(DataInput in) throws IOException {
    Blend blend = new Blend(in.readDouble(), in.readDouble(), in.readDouble());
    Trees level = Trees.read(in);
    Quantiles general = Quantiles.read(in);
    WeatherTypes types = WeatherTypes.read(in);
    List<Quantiles> byType = new ArrayList<>();
    while (byType.size() < types.centres().length) {
      byType.add(Quantiles.read(in));
    }
    return new Ensemble(blend, level, new Corrections(general, types, List.copyOf(byType)));
  }
}
