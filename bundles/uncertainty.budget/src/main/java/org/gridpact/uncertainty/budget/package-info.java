/** Uncertainty sets made of intervals and budgets. */
@NullMarked
package org.gridpact.uncertainty.budget;

import org.jspecify.annotations.NullMarked;
