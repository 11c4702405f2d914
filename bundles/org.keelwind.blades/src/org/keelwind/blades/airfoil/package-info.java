/** The airfoil library: polars read from files and extended to the full circle. */
@NullMarked
package org.keelwind.blades.airfoil;

import org.jspecify.annotations.NullMarked;
