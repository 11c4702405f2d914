/** The analyses of blade design, on the public API alone. */
@NullMarked
package org.keelwind.blades;

import org.jspecify.annotations.NullMarked;
