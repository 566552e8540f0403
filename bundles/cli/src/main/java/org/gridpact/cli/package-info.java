/** The command line. */
@NullMarked
package org.gridpact.cli;

import org.jspecify.annotations.NullMarked;
