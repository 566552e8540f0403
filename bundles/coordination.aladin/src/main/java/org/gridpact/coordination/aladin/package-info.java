/** The augmented-Lagrangian alternating direction inexact Newton method. */
@NullMarked
package org.gridpact.coordination.aladin;

import org.jspecify.annotations.NullMarked;
