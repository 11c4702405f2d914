/** Statics of a network of lines, clumps and buoys that holds one floating body. */
@NullMarked
package org.keelwind.physics.mooring;

import org.jspecify.annotations.NullMarked;
