package org.gridpact.forecast.lightgbm;

import org.gridpact.support.forecast.Band;
import org.gridpact.support.forecast.History;
import org.gridpact.support.forecast.Numbers;
import org.gridpact.support.forecast.Predictor;

/**
 * What one training gives.
 *
 * @param key stands for the series and the settings
 * @param heldFrom the epoch second from which days were held back
 * @param trainedUntil the epoch second at which the history ended
 * @param witness a fingerprint of the history before then, which tells if the data was replaced
 * @param early trained without the days held back, so that its errors on them are honest
 * @param full trained on all days
 */
record Model(
    long key,
    long heldFrom,
    long trainedUntil,
    long witness,
    int days,
    Ensemble early,
    Ensemble full)
    implements Predictor {

  @Override
  public Band predict(History history, int origin, int periods) {
    return (isAfterTraining(history, origin) ? full : early).predict(history, origin, periods);
  }

  @Override
  public long identity(History history, int origin) {
    // Two trainings on histories that differ long before their ends have different trees.
    long trees = Double.doubleToLongBits(full.checksum());
    return Numbers.mix(Numbers.mix(Numbers.mix(key, trainedUntil), witness), trees);
  }

  @Override
  public boolean isBlindAt(History history, int origin) {
    return history.clock().epochSecond(origin) >= heldFrom;
  }

  private boolean isAfterTraining(History history, int origin) {
    return history.clock().epochSecond(origin) >= trainedUntil;
  }
}
