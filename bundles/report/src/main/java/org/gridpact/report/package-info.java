/** Plans and studies as pages that are one file each. */
@NullMarked
package org.gridpact.report;

import org.jspecify.annotations.NullMarked;
