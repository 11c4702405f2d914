/** Loads on the turbine. */
@NullMarked
package org.keelwind.loads;

import org.jspecify.annotations.NullMarked;
