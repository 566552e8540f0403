/** The live scheduler, and the extension point that connects it to equipment. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
