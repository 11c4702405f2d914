/** Couples a unit's parts into one run in time. */
@NullMarked
package org.keelwind.core.simulation;

import org.jspecify.annotations.NullMarked;
