/** Tracks the providers that are installed. */
@NullMarked
package org.gridpact.engine.catalog;

import org.jspecify.annotations.NullMarked;
