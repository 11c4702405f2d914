/**
 * Steady wind and current on a unit, and where they take it. Headings are where the flow goes, in
 * radians from x.
 */
@NullMarked
package org.keelwind.core.steady;

import org.jspecify.annotations.NullMarked;
