/** Loads a native library that a bundle carries, so that the bundle can still be updated. */
@NullMarked
package org.gridpact.support.natives;

import org.jspecify.annotations.NullMarked;
