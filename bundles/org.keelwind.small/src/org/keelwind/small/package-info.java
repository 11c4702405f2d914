/** Small wind turbines by IEC 61400-2, edition 2, on the public API alone. */
@NullMarked
package org.keelwind.small;

import org.jspecify.annotations.NullMarked;
