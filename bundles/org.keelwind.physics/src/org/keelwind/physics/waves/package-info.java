/** Linear waves and current, by frequency and in time. */
@NullMarked
package org.keelwind.physics.waves;

import org.jspecify.annotations.NullMarked;
