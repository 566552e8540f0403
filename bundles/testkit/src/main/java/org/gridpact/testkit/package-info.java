/** Contract tests: a provider's tests extend the one for its extension point. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
