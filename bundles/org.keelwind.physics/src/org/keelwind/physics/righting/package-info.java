/** Righting and heeling moments of a freely floating body to large angles, intact and flooded. */
@NullMarked
package org.keelwind.physics.righting;

import org.jspecify.annotations.NullMarked;
