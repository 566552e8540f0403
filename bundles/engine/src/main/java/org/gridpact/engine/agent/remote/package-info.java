/** Questions and answers over a transport that may lose, delay and repeat messages. */
@NullMarked
package org.gridpact.engine.agent.remote;

import org.jspecify.annotations.NullMarked;
