/** What every route shares: tokens, roles, limits, headers and errors. */
@NullMarked
package org.gridpact.web.http;

import org.jspecify.annotations.NullMarked;
