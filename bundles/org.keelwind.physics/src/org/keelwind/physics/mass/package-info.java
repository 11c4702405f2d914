/** Mass, centre of gravity and inertia of members, their plates and their fill. */
@NullMarked
package org.keelwind.physics.mass;

import org.jspecify.annotations.NullMarked;
