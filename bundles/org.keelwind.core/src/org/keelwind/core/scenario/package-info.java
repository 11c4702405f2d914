/**
 * All that sets one simulated run, as plain values in SI units and radians. A heading is the
 * direction towards which something goes, anticlockwise from the unit's x. Times count from the
 * start of the run.
 */
@NullMarked
package org.keelwind.core.scenario;

import org.jspecify.annotations.NullMarked;
