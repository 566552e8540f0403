/** The services that plan and validate, and that know which providers are installed. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
