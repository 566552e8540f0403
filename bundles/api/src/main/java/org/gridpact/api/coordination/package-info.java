/** How sites agree on what their links carry, and on who pays whom. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.coordination;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
