/** The forecaster that learns from a long history and weather forecasts, with LightGBM. */
@NullMarked
package org.gridpact.forecast.lightgbm;

import org.jspecify.annotations.NullMarked;
