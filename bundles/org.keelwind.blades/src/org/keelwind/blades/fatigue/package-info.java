/** S-N curves, and the fatigue of the blade's root from the floater's motion. */
@NullMarked
package org.keelwind.blades.fatigue;

import org.jspecify.annotations.NullMarked;
