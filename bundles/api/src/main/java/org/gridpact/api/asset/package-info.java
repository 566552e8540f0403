/** Extension points for equipment: asset types and networks, each with a model and an audit. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.asset;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
