/** From a plan's flows and the sites' savings to payments in whole cents. */
@NullMarked
package org.gridpact.engine.agent.settle;

import org.jspecify.annotations.NullMarked;
