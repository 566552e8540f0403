/** One class per topic, each measuring its figures beside their baselines. */
@NullMarked
package org.gridpact.benchmarks;

import org.jspecify.annotations.NullMarked;
