/** Joint distributions of wind and waves, and their IFORM contours (Annex D). */
@NullMarked
package org.keelwind.physics.contours;

import org.jspecify.annotations.NullMarked;
