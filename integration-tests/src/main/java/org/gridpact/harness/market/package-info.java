/** Markets whose sites run apart, for tests and benchmarks. */
@NullMarked
package org.gridpact.harness.market;

import org.jspecify.annotations.NullMarked;
