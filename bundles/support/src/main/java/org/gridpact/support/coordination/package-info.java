/** What the iterating coordinators share. */
@NullMarked
package org.gridpact.support.coordination;

import org.jspecify.annotations.NullMarked;
