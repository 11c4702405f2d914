/** Solids made of members, what lies below a water level in them, and the buoyancy of a hull. */
@NullMarked
package org.keelwind.physics.hull;

import org.jspecify.annotations.NullMarked;
