/** JSON with line numbers. */
@NullMarked
package org.gridpact.io.json;

import org.jspecify.annotations.NullMarked;
