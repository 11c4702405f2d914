/** Nacelle lidars by IEC 61400-50-3, on the public API alone. Clauses are that standard's. */
@NullMarked
package org.keelwind.lidar;

import org.jspecify.annotations.NullMarked;
