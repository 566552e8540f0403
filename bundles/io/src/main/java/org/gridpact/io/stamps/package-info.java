/** When each row of a table is: its stamp, its zone, and how long it lasts. */
@NullMarked
package org.gridpact.io.stamps;

import org.jspecify.annotations.NullMarked;
