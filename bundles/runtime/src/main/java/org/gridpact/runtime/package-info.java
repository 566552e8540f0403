/** The live scheduler as a component: its configuration, and the services that come and go. */
@NullMarked
package org.gridpact.runtime;

import org.jspecify.annotations.NullMarked;
