/** Directional spreading of waves, and its estimate from a point record (Annexes O and P). */
@NullMarked
package org.keelwind.physics.spreading;

import org.jspecify.annotations.NullMarked;
