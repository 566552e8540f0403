/** The scheduler's commands in a Gogo shell, such as Karaf's or Equinox's console. */
@NullMarked
package org.gridpact.shell;

import org.jspecify.annotations.NullMarked;
