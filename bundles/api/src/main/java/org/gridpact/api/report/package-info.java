/** The service that turns plans and studies into pages. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
