/** Starts the OSGi container and hands the command line to it. */
@NullMarked
package org.gridpact.launcher;

import org.jspecify.annotations.NullMarked;
