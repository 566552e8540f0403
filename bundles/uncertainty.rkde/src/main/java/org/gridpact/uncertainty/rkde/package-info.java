/** An uncertainty set from robust kernel density estimates. */
@NullMarked
package org.gridpact.uncertainty.rkde;

import org.jspecify.annotations.NullMarked;
