package org.gridpact.runtime.dispatch;

import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Orders;
import org.jspecify.annotations.Nullable;

/**
 * What should happen at a site now.
 *
 * @param orders null if there is nothing that may be followed or advised
 */
record Decision(Dispatch.Mode mode, String reason, @Nullable Orders orders) {}
