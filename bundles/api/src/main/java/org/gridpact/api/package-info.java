/** What every provider shares: its description, its settings, the horizon, and how a run fails. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
