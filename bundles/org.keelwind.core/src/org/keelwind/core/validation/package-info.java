/** Validators of the model itself: ranges, consistency and the design basis. */
@NullMarked
package org.keelwind.core.validation;

import org.jspecify.annotations.NullMarked;
