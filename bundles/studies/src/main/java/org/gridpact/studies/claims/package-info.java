/** Tests what the papers behind the sets and hedges claim, on made-up sites and errors. */
@NullMarked
package org.gridpact.studies.claims;

import org.jspecify.annotations.NullMarked;
