/** Everything that passes between a coordinator and a site, and how it is written. */
@NullMarked
package org.gridpact.engine.agent.protocol;

import org.jspecify.annotations.NullMarked;
