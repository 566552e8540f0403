/** A case: the sites, links and strategy to plan, with every series resolved to its horizon. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
