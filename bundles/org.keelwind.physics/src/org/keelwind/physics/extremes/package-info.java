/** Return values from storm peaks and from annual maxima. */
@NullMarked
package org.keelwind.physics.extremes;

import org.jspecify.annotations.NullMarked;
