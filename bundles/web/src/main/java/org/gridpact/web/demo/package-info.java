/** The demonstration: three invented microgrids, and simulated equipment to go with them. */
@NullMarked
package org.gridpact.web.demo;

import org.jspecify.annotations.NullMarked;
