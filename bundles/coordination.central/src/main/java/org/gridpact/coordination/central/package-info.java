/** The coordinators that need no iteration. */
@NullMarked
package org.gridpact.coordination.central;

import org.jspecify.annotations.NullMarked;
