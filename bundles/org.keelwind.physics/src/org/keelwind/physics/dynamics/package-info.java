/** The time loop, which couples structure, air, control, water and lines. */
@NullMarked
package org.keelwind.physics.dynamics;

import org.jspecify.annotations.NullMarked;
