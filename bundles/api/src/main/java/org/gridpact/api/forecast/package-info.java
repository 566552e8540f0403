/** The extension point for forecasts of load and renewable power. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.forecast;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
