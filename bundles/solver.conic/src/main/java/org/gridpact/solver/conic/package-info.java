/** The interior-point solver as a service, and the checks that every answer passes. */
@NullMarked
package org.gridpact.solver.conic;

import org.jspecify.annotations.NullMarked;
