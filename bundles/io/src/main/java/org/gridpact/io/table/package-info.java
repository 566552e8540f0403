/** Rows and cells of CSV files and workbooks, and the numbers and units in them. */
@NullMarked
package org.gridpact.io.table;

import org.jspecify.annotations.NullMarked;
