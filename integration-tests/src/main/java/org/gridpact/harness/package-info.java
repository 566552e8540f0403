/** Runs the built product for tests and benchmarks: in this JVM, or as the shipped command. */
@NullMarked
package org.gridpact.harness;

import org.jspecify.annotations.NullMarked;
