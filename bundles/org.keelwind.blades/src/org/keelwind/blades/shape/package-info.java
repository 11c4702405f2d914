/** Chord and twist: the ideal of momentum theory, and a search. */
@NullMarked
package org.keelwind.blades.shape;

import org.jspecify.annotations.NullMarked;
