/** Maps a floater and a scenario's sea to the water's loads. */
@NullMarked
package org.keelwind.core.simulation.water;

import org.jspecify.annotations.NullMarked;
