/** The alternating direction method of multipliers. */
@NullMarked
package org.gridpact.coordination.admm;

import org.jspecify.annotations.NullMarked;
