/** The operator's console: static files that call the REST API. */
@NullMarked
package org.gridpact.web.console;

import org.jspecify.annotations.NullMarked;
