/** Cycle counting and damage (7.6.3). A load cycle is always told by its range, peak to trough. */
@NullMarked
package org.keelwind.physics.fatigue;

import org.jspecify.annotations.NullMarked;
