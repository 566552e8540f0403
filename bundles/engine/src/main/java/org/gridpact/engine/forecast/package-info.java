/** Replaces histories by forecasts. */
@NullMarked
package org.gridpact.engine.forecast;

import org.jspecify.annotations.NullMarked;
