/** Studies that measure what a strategy costs and what it protects against. */
@NullMarked
package org.gridpact.studies;

import org.jspecify.annotations.NullMarked;
