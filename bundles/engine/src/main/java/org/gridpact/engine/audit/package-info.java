/** Rechecks plans. Nothing here may use the package that builds the model. */
@NullMarked
package org.gridpact.engine.audit;

import org.jspecify.annotations.NullMarked;
