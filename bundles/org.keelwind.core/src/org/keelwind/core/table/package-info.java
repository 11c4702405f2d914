/** The one reader of data tables: it streams them and finds their columns by name and unit. */
@NullMarked
package org.keelwind.core.table;

import org.jspecify.annotations.NullMarked;
