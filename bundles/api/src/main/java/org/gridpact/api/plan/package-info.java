/**
 * A plan. Arrays have one value per period, are shared, and must not be changed. Power is in kW and
 * positive into the site.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
