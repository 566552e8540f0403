/** What planning and dispatch share: their tuning, their events and their threads. */
@NullMarked
package org.gridpact.runtime.common;

import org.jspecify.annotations.NullMarked;
