/** Connects a site to an OpenEMS Edge through its read-write REST controller. */
@NullMarked
package org.gridpact.connector.openems;

import org.jspecify.annotations.NullMarked;
