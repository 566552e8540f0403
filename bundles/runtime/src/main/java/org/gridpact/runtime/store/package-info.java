/** Keeps runs, changes and settings in SQLite, so that a crash loses none that was acknowledged. */
@NullMarked
package org.gridpact.runtime.store;

import org.jspecify.annotations.NullMarked;
