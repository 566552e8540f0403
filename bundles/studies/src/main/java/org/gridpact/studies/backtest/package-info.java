/** Runs the whole chain on past days: forecast, plan, and what then really happened. */
@NullMarked
package org.gridpact.studies.backtest;

import org.jspecify.annotations.NullMarked;
