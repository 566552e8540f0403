/** Values over time, from the tables of users' files. */
@NullMarked
package org.gridpact.io.data;

import org.jspecify.annotations.NullMarked;
