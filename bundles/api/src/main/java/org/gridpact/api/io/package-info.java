/** The services that read and write cases, plans and users' data files. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
