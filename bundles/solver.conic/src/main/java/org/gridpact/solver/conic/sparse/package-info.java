/** Orderings and the LDLᵀ factorisation of sparse quasi-definite matrices. */
@NullMarked
package org.gridpact.solver.conic.sparse;

import org.jspecify.annotations.NullMarked;
