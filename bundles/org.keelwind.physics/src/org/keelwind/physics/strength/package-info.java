/** Characteristic loads, and what a tubular tower can bear. SI units. */
@NullMarked
package org.keelwind.physics.strength;

import org.jspecify.annotations.NullMarked;
