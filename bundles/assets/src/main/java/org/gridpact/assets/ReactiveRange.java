package org.gridpact.assets;

import java.util.function.IntFunction;
import org.gridpact.api.Setting;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.program.Expression;

/** The free reactive range of a generator or a grid connection. */
final class ReactiveRange {
  static final Setting MAX_KVAR =
      Setting.series("maxKvar", Unit.KVAR, "Reactive power that it can give or take, on a network.")
          .atLeast(0)
          .orElse(0);

  private static final Limit LIMIT = Limit.rating("maxKvar", Unit.KVAR);

  private ReactiveRange() {}

  /** Adds the range, scaled per period by how far the asset is connected or on. */
  static void build(AssetBuilder asset, IntFunction<Expression> available) {
    double[] maxKvar = asset.settings().series("maxKvar");
    for (int t = 0; asset.onNetwork() && t < maxKvar.length; t++) {
      Expression range = available.apply(t).times(maxKvar[t]);
      if (!range.isConstant() || range.constant() > 0) {
        Expression kvar = asset.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        asset.limit(LIMIT, t, kvar.atMost(range));
        asset.limit(LIMIT, t, kvar.negated().atMost(range));
        if (!range.isConstant()) {
          asset.limit(LIMIT, t, kvar.between(-maxKvar[t], maxKvar[t]));
        }
        asset.reactivePower(t, kvar);
      }
    }
  }
}
