package org.gridpact.assets;

import java.time.LocalDate;
import java.util.function.IntPredicate;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.asset.Past;
import org.gridpact.api.plan.Role;
import org.gridpact.api.program.Expression;
import org.osgi.service.component.annotations.Component;

/** A connection to the public grid, with its tariff. */
@Component(property = "type=grid")
public final class Grid implements ComponentModel {
  private static final Description DESCRIPTION =
      Description.of(
          "A connection to the public grid. It imports or exports, never both.",
          Setting.series("maxImportKw", Unit.KW, "The most that it imports.").required().atLeast(0),
          Setting.series("maxExportKw", Unit.KW, "The most that it exports.").atLeast(0).orElse(0),
          Setting.series("buyPrice", Unit.PRICE_PER_KWH, "Paid for imports.").orElse(0),
          Setting.series("sellPrice", Unit.PRICE_PER_KWH, "Earned for exports.").orElse(0),
          Setting.series("connected", Unit.SHARE, "1, or 0 while the site is islanded.").orElse(1),
          Setting.number("peakPrice", Unit.PRICE_PER_KW, "Paid per kW of a new highest import.")
              .atLeast(0)
              .orElse(0),
          Setting.number("peakSoFarKw", Unit.KW, "The highest import already paid for this month.")
              .atLeast(0)
              .orElse(0),
          ReactiveRange.MAX_KVAR);

  private static final Limit IMPORT = Limit.rating("maxImportKw", Unit.KW);
  private static final Limit EXPORT = Limit.rating("maxExportKw", Unit.KW);

  @Override
  public Description describe() {
    return DESCRIPTION;
  }

  @Override
  public Role role() {
    return Role.GRID;
  }

  @Override
  public void build(AssetBuilder asset) {
    Settings settings = asset.settings();
    double hours = asset.horizon().stepHours();
    double[] connected = settings.series("connected");
    double[] maxImport = settings.series("maxImportKw");
    double[] maxExport = settings.series("maxExportKw");
    double[] buy = settings.series("buyPrice");
    double[] sell = settings.series("sellPrice");
    double peakPrice = settings.number("peakPrice");
    Expression newPeak = asset.variable(0, peakPrice > 0 ? Double.POSITIVE_INFINITY : 0);
    asset.cost("peak", newPeak.times(peakPrice));
    for (int t = 0; t < connected.length; t++) {
      Expression bought = flow(asset, IMPORT, t, maxImport[t] * connected[t]);
      Expression sold = flow(asset, EXPORT, t, maxExport[t] * connected[t]);
      asset.exclude(bought, sold);
      if (buy[t] == sell[t]) {
        asset.avoid(bought.plus(sold).times(hours));
      }
      if (peakPrice > 0) {
        asset.require(bought.atMost(newPeak.plus(settings.number("peakSoFarKw"))));
      }
      asset.power(t, bought.minus(sold));
      asset.cost("import", bought.times(hours * buy[t]));
      asset.cost("export", sold.times(-hours * sell[t]));
    }
    ReactiveRange.build(asset, t -> Expression.of(connected[t]));
  }

  private static Expression flow(AssetBuilder asset, Limit limit, int period, double maxKw) {
    if (maxKw == 0) {
      return Expression.ZERO;
    }
    Expression kw = asset.variable(0, Double.POSITIVE_INFINITY);
    asset.limit(limit, period, kw.atMost(maxKw));
    return kw;
  }

  @Override
  public void audit(AssetAudit asset) {
    GridAudit.run(asset);
  }

  /** The peak is the calendar month's, in the case's zone. */
  @Override
  public Settings resume(Settings next, Horizon horizon, Past past) {
    LocalDate month = horizon.start().toLocalDate().withDayOfMonth(1);
    IntPredicate thisMonth = t -> !past.horizon().time(t).toLocalDate().isBefore(month);
    double peak = thisMonth.test(0) ? past.settings().number("peakSoFarKw") : 0;
    for (int t = 0; t < past.elapsed(); t++) {
      peak = thisMonth.test(t) ? Math.max(peak, past.plan().powerKw()[t]) : peak;
    }
    return next.with("peakSoFarKw", peak);
  }
}
