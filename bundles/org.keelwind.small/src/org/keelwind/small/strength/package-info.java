/** Stresses, safety factors and limit states, 7.7 to 7.9. */
@NullMarked
package org.keelwind.small.strength;

import org.jspecify.annotations.NullMarked;
