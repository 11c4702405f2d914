/**
 * The undisturbed wind in space and time: profiles, gusts, turbulence and recorded fields. A
 * heading is the direction towards which it blows, anticlockwise from x, in radians.
 */
@NullMarked
package org.keelwind.physics.wind;

import org.jspecify.annotations.NullMarked;
