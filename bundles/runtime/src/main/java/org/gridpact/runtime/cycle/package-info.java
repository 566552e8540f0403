/** Decides when to plan and from what, and keeps the active plan. */
@NullMarked
package org.gridpact.runtime.cycle;

import org.jspecify.annotations.NullMarked;
