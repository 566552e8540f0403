/** Ways to protect a schedule against forecast errors. */
@NullMarked
package org.gridpact.hedges;

import org.jspecify.annotations.NullMarked;
