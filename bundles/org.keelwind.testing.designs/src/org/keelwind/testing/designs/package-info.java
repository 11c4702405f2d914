/** Designs for tests to change, and short ways to analyse them. */
@NullMarked
package org.keelwind.testing.designs;

import org.jspecify.annotations.NullMarked;
