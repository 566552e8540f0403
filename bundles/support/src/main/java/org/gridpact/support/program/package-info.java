/** What the engine and the solvers share about programs. */
@NullMarked
package org.gridpact.support.program;

import org.jspecify.annotations.NullMarked;
