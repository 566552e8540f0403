/** Turns sites into a program, and a solution back into their plans. */
@NullMarked
package org.gridpact.engine.model;

import org.jspecify.annotations.NullMarked;
