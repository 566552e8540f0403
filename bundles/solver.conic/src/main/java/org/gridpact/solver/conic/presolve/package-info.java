/** Reductions of a program that hold whatever its costs are, and their undoing. */
@NullMarked
package org.gridpact.solver.conic.presolve;

import org.jspecify.annotations.NullMarked;
