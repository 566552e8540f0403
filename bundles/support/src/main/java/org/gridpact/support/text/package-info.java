/** Reads the small text files that people edit. */
@NullMarked
package org.gridpact.support.text;

import org.jspecify.annotations.NullMarked;
