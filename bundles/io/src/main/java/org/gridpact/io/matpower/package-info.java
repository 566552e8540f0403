/** Imports MATPOWER case files. */
@NullMarked
package org.gridpact.io.matpower;

import org.jspecify.annotations.NullMarked;
