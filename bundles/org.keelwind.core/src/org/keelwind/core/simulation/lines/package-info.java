/** A unit's mooring as a part of a simulation. */
@NullMarked
package org.keelwind.core.simulation.lines;

import org.jspecify.annotations.NullMarked;
