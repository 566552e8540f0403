/** The routes of the REST API, as {@code openapi.json} describes them. */
@NullMarked
package org.gridpact.web.routes;

import org.jspecify.annotations.NullMarked;
