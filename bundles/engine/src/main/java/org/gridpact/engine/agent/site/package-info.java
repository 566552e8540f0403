/** A site's side of coordination. Its data stays in here. */
@NullMarked
package org.gridpact.engine.agent.site;

import org.jspecify.annotations.NullMarked;
