/** Starts and stops the server that carries the REST API and the console. */
@NullMarked
package org.gridpact.web;

import org.jspecify.annotations.NullMarked;
