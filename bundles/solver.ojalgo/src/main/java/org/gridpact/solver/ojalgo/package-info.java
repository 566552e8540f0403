/** A pure-Java solver on ojAlgo's simplex method, with every result proven before it is used. */
@NullMarked
package org.gridpact.solver.ojalgo;

import org.jspecify.annotations.NullMarked;
