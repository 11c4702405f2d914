/** Mooring lines in time: lumped masses, or catenaries. See docs/theory-line-dynamics.md. */
@NullMarked
package org.keelwind.physics.lumped;

import org.jspecify.annotations.NullMarked;
