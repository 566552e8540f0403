/** The primal-dual interior-point method. */
@NullMarked
package org.gridpact.solver.conic.interior;

import org.jspecify.annotations.NullMarked;
