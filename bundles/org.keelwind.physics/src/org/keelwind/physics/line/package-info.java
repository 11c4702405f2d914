/** One elastic line at rest between two points in a vertical plane, above or on the seabed. */
@NullMarked
package org.keelwind.physics.line;

import org.jspecify.annotations.NullMarked;
