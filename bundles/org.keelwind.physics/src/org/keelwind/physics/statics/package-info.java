/** The stable equilibrium of a rigid body under loads that depend on its pose. */
@NullMarked
package org.keelwind.physics.statics;

import org.jspecify.annotations.NullMarked;
