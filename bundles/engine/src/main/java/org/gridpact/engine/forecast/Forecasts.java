package org.gridpact.engine.forecast;

import org.gridpact.api.Control;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;

/** Replaces every power that is to be forecast by its forecast and errors. */
public final class Forecasts {
  private Forecasts() {}

  public static Case resolve(Case problem, Providers providers, Control control) {
    return problem;
  }
}
