/** What sets, hedges and studies share: errors, the geometry of a set, and real-time dispatch. */
@NullMarked
package org.gridpact.support.uncertainty;

import org.jspecify.annotations.NullMarked;
