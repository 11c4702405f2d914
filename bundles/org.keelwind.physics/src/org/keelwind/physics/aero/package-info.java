/** The air's unsteady loads on blades, tower, nacelle and hull, a time step at a time. */
@NullMarked
package org.keelwind.physics.aero;

import org.jspecify.annotations.NullMarked;
