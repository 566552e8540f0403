/** Fixes a plan's day-ahead decisions, and plays days of errors against them. */
@NullMarked
package org.gridpact.studies.replay;

import org.jspecify.annotations.NullMarked;
