package org.gridpact.forecast.lightgbm;

import java.util.List;
import java.util.Objects;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.support.forecast.History;
import org.gridpact.support.forecast.Numbers;

/**
 * One series at one horizon's start, and what makes a model fit for it.
 *
 * @param raw the history as it was given; unlike a cleaned one it does not change as it grows
 */
record Request(long key, TimeSeries raw, History history, int retrainDays, int weatherTypes) {
  private static final long DAY = 86_400;
  private static final int WITNESS_DAYS = 14;

  static Request of(ForecastSource source, History history, Settings settings, Horizon horizon) {
    String identity =
        List.of(
                source.name(),
                horizon.step(),
                horizon.start().getZone(),
                history.weather().keySet(),
                settings.integer("historyDays"),
                settings.integer("weatherTypes"))
            .toString();
    return new Request(
        identity.chars().asLongStream().reduce(0, Numbers::mix),
        Objects.requireNonNull(source.history()),
        history,
        settings.integer("retrainDays"),
        settings.integer("weatherTypes"));
  }

  private long start() {
    return history.clock().epochSecond(history.end());
  }

  /** Whether the model has learnt from this very series, and from nothing after the start. */
  boolean suits(Model model) {
    return model.key() == key
        && model.trainedUntil() <= start()
        && model.witness() == witness(model.trainedUntil());
  }

  /** A young model is replaced sooner: once there is half as much history again. */
  boolean isDue(Model model) {
    return start() - model.trainedUntil() >= DAY * Math.min(retrainDays, model.days() / 2);
  }

  Model train(Control control) {
    return new Trainer(history, control).train(key, witness(start()), weatherTypes);
  }

  /** The last day is left out, since a host fills in its recent past late. */
  private long witness(long trainedUntil) {
    long step = raw.step().toSeconds();
    long until = Math.floorDiv(trainedUntil - DAY - raw.start().getEpochSecond(), step);
    long mixed = 0;
    for (long i = until - WITNESS_DAYS * DAY / step; i < until; i++) {
      double value = i >= 0 && i < raw.values().length ? raw.values()[(int) i] : Double.NaN;
      mixed = Numbers.mix(mixed, Float.floatToIntBits((float) value));
    }
    return mixed;
  }
}
