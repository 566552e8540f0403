/** Radial distribution networks under AC power flow. */
@NullMarked
package org.gridpact.network;

import org.jspecify.annotations.NullMarked;
