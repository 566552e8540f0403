/** The stored forms of a plan. */
@NullMarked
package org.gridpact.io.plans;

import org.jspecify.annotations.NullMarked;
