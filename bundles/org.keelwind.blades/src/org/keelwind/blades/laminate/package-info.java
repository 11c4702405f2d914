/** Plies, classical laminate theory and the Tsai-Wu criterion. */
@NullMarked
package org.keelwind.blades.laminate;

import org.jspecify.annotations.NullMarked;
