/** The playback of a simulation. */
@NullMarked
package org.keelwind.ui.results.playback;

import org.jspecify.annotations.NullMarked;
