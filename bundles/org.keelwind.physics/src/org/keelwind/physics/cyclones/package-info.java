/** Winds at a site from cyclone tracks, by the Holland model (Annex F). */
@NullMarked
package org.keelwind.physics.cyclones;

import org.jspecify.annotations.NullMarked;
