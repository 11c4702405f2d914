/** Hydrostatics and the floating stability of clause 15. */
@NullMarked
package org.keelwind.stability;

import org.jspecify.annotations.NullMarked;
