/**
 * What the parts of a simulation exchange. Every holder is made once and overwritten at each step,
 * so that a step allocates nothing. Vectors are in global axes unless they say otherwise: z is up
 * from the still water level, and x and y are those of the unit as drawn.
 */
@NullMarked
package org.keelwind.physics.coupling;

import org.jspecify.annotations.NullMarked;
