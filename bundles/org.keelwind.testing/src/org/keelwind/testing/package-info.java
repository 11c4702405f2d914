/** What the test bundles share. */
@NullMarked
package org.keelwind.testing;

import org.jspecify.annotations.NullMarked;
