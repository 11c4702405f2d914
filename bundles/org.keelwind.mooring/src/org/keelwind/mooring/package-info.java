/** Mooring statics and the station-keeping checks of clauses 11 and 14. */
@NullMarked
package org.keelwind.mooring;

import org.jspecify.annotations.NullMarked;
