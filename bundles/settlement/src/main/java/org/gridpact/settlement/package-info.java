/** Ways to split what trading saves. */
@NullMarked
package org.gridpact.settlement;

import org.jspecify.annotations.NullMarked;
