package org.gridpact.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.InputException;
import org.gridpact.api.Samples;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Site;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.studies.replay.Days;
import org.gridpact.support.uncertainty.ErrorGenerator;
import org.gridpact.support.uncertainty.Errors;

/**
 * A case as it is to be planned, and the errors to judge that plan by.
 *
 * @param summary says in a sentence where the errors come from
 */
record TestDays(Case problem, Days days, String summary) {
  static final Setting DAYS =
      Setting.integer("days", "How many days of fresh errors to draw.")
          .atLeast(2)
          .atMost(100_000)
          .orElse(1000);

  static final Setting SEED =
      Setting.integer("seed", "The same seed draws the same errors.").atLeast(0).orElse(1);

  static final Setting HOLD_OUT =
      Setting.number(
              "holdOut",
              Unit.SHARE,
              "Plans without this newest share of the samples, and replays it.")
          .above(0)
          .below(1);

  /** The tail that both studies report. */
  static final Setting CONFIDENCE =
      Setting.number("confidence", Unit.SHARE, "CVaR is the mean of the dearest 1 − confidence.")
          .below(1)
          .orElse(0.95);

  /** For a case whose forecasts have been made. */
  static TestDays of(Case problem, Settings settings, Providers providers) {
    if (settings.has(HOLD_OUT.name())) {
      return heldOut(problem, settings, providers);
    }
    int count = settings.integer(DAYS.name());
    int seed = settings.integer(SEED.name());
    // Hedges draw with seeds from 0 up, and no plan may be judged on the days it was made for.
    ErrorGenerator generator = new ErrorGenerator(-1L - seed, count, problem.horizon().stepHours());
    return new TestDays(
        problem,
        site -> generator.draw(site.site().id(), site.errors()),
        ("Replayed on %s days of fresh errors (seed %s), drawn with the mean, spread and"
                + " correlation of each asset's samples, or else from its bounds.")
            .formatted(count, seed));
  }

  private static TestDays heldOut(Case problem, Settings settings, Providers providers) {
    Map<String, List<ErrorSource>> whole = new HashMap<>();
    for (Site site : problem.sites()) {
      List<ErrorSource> sources = new ArrayList<>();
      for (Asset asset : site.assets()) {
        providers
            .get(ComponentModel.class, asset.type(), asset.settings().place())
            .uncertainty(asset, problem.horizon())
            .ifPresent(sources::add);
      }
      whole.put(site.id(), sources);
    }
    int fewest =
        whole.values().stream()
            .flatMap(List::stream)
            .mapToInt(source -> samples(source).rows().length)
            .min()
            .orElse(Integer.MAX_VALUE);
    double share = settings.number(HOLD_OUT.name());
    int count = (int) Math.round(share * fewest);
    if (count < 1 || count >= fewest) {
      throw new InputException(
          settings.fault(
              HOLD_OUT.name(),
              "Holding out %s of %s samples leaves none to %s."
                  .formatted(share, fewest, count < 1 ? "replay" : "plan with"),
              "Choose a share nearer 0.3, or give more samples."));
    }
    List<Site> sites = new ArrayList<>();
    for (Site site : problem.sites()) {
      sites.add(
          site.withAssets(
              site.assets().stream()
                  .map(a -> a.withSettings(older(a.settings(), count)))
                  .toList()));
    }
    return new TestDays(
        problem.withSites(sites),
        site -> newest(whole.getOrDefault(site.site().id(), List.of()), count),
        "Replayed on the newest %s samples, which the plan was made without.".formatted(count));
  }

  /** The settings with the newest rows taken off all samples in them, wherever those stand. */
  private static Settings older(Settings settings, int heldOut) {
    Settings changed = settings;
    for (Map.Entry<String, Object> entry : settings.values().entrySet()) {
      if (entry.getValue() instanceof Settings group) {
        changed = changed.with(entry.getKey(), older(group, heldOut));
      } else if (entry.getValue() instanceof Samples samples) {
        int kept = samples.rows().length - heldOut;
        changed = changed.with(entry.getKey(), Errors.select(samples, k -> k < kept));
      }
    }
    return changed;
  }

  private static double[][][] newest(List<ErrorSource> sources, int count) {
    double[][][] errorsKw = new double[count][sources.size()][];
    for (int i = 0; i < sources.size(); i++) {
      Samples samples = samples(sources.get(i));
      for (int d = 0; d < count; d++) {
        errorsKw[d][i] = Errors.rowKw(sources.get(i), samples, samples.rows().length - count + d);
      }
    }
    return errorsKw;
  }

  private static Samples samples(ErrorSource source) {
    return Errors.samples(source, "Holding out days", "replay fresh errors instead");
  }
}
