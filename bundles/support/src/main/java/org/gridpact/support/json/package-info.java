/** The dialect of JSON in which people write cases. */
@NullMarked
package org.gridpact.support.json;

import org.jspecify.annotations.NullMarked;
