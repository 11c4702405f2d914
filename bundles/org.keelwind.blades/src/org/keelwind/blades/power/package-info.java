/** Power coefficients, power curves and yearly energy. */
@NullMarked
package org.keelwind.blades.power;

import org.jspecify.annotations.NullMarked;
