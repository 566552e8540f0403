/** The forecaster that needs no training and runs on any processor. */
@NullMarked
package org.gridpact.forecast.baseline;

import org.jspecify.annotations.NullMarked;
