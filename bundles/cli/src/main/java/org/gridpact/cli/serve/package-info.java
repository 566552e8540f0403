/** The command that runs the live scheduler. */
@NullMarked
package org.gridpact.cli.serve;

import org.jspecify.annotations.NullMarked;
