/** Plans a case from start to end. */
@NullMarked
package org.gridpact.engine;

import org.jspecify.annotations.NullMarked;
