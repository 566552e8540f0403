/** Gives coordinators and settlements their view of the sites. */
@NullMarked
package org.gridpact.engine.agent;

import org.jspecify.annotations.NullMarked;
