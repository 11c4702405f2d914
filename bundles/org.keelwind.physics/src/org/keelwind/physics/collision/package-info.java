/** Ship collision by Annex S and service-boat impact by 7.4.9.2. */
@NullMarked
package org.keelwind.physics.collision;

import org.jspecify.annotations.NullMarked;
