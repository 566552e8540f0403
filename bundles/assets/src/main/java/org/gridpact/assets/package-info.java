/** The built-in asset types. Each has a model, and an audit that shares no code with it. */
@NullMarked
package org.gridpact.assets;

import org.jspecify.annotations.NullMarked;
