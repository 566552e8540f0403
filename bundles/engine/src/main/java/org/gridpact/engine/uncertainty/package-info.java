/** Works out what is uncertain at each site. */
@NullMarked
package org.gridpact.engine.uncertainty;

import org.jspecify.annotations.NullMarked;
