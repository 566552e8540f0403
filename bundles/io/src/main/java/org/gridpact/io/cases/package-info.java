/** Cases: resolved against the providers' descriptions, written back, and described as a schema. */
@NullMarked
package org.gridpact.io.cases;

import org.jspecify.annotations.NullMarked;
