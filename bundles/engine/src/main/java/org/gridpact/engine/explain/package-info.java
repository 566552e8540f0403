/** Says why there is no plan, or why the plan is as it is. */
@NullMarked
package org.gridpact.engine.explain;

import org.jspecify.annotations.NullMarked;
