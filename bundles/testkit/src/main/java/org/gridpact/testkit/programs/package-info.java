/** Small and random programs for tests of solvers. Not exported. */
@NullMarked
package org.gridpact.testkit.programs;

import org.jspecify.annotations.NullMarked;
