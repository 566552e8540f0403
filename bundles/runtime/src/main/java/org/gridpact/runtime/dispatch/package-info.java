/** Follows the active plan between runs: measurements in, the real-time rule, set-points out. */
@NullMarked
package org.gridpact.runtime.dispatch;

import org.jspecify.annotations.NullMarked;
