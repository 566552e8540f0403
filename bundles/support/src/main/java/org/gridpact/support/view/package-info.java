/** The charts that the report and the console share, and the data that they draw. */
@NullMarked
package org.gridpact.support.view;

import org.jspecify.annotations.NullMarked;
