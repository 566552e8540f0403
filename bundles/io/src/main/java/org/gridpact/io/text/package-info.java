/** What all readers share: limits, decoding, and the wording of faults. */
@NullMarked
package org.gridpact.io.text;

import org.jspecify.annotations.NullMarked;
