/** Mathematical programs: how models write them and how solvers take them. */
@Export
@Version("1.0.0")
@NullMarked
package org.gridpact.api.program;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
