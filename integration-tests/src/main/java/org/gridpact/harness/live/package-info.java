/** Runs the live scheduler against a simulated clock and plant, and puts it through soak tests. */
@NullMarked
package org.gridpact.harness.live;

import org.jspecify.annotations.NullMarked;
