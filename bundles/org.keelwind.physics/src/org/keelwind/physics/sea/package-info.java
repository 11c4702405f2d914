/** Design waves, tides, tsunami and the wind over the sea (clause 6, Annexes J and R). */
@NullMarked
package org.keelwind.physics.sea;

import org.jspecify.annotations.NullMarked;
