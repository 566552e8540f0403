/** The HiGHS solver, called through its C interface. */
@NullMarked
package org.gridpact.solver.highs;

import org.jspecify.annotations.NullMarked;
