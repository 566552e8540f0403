/** The coordinator for sites that may share their data. */
@NullMarked
package org.gridpact.coordination.central;

import org.jspecify.annotations.NullMarked;
