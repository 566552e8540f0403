/** The services of this bundle. */
@NullMarked
package org.gridpact.io;

import org.jspecify.annotations.NullMarked;
