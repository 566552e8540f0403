/** What the scheduler shares with its shell, its command and its connectors. */
@NullMarked
package org.gridpact.support.runtime;

import org.jspecify.annotations.NullMarked;
