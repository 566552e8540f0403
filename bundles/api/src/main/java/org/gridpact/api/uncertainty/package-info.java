/** Extension points for forecast errors: sets that bound them, and hedges that plan for them. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.uncertainty;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
