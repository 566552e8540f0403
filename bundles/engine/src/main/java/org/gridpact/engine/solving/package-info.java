/** Solves any program with the solvers at hand, and checks what they answer. */
@NullMarked
package org.gridpact.engine.solving;

import org.jspecify.annotations.NullMarked;
