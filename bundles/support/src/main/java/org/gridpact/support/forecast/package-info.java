/** What forecasters share: cleaned histories, seasonal profiles and calibrated intervals. */
@NullMarked
package org.gridpact.support.forecast;

import org.jspecify.annotations.NullMarked;
