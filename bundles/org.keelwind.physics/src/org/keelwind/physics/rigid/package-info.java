/** Rigid-body geometry and loads. SI units, radians, z up from the still water level. */
@NullMarked
package org.keelwind.physics.rigid;

import org.jspecify.annotations.NullMarked;
