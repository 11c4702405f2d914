/** Writes derived values into a site with their origin, and tells when they have drifted. */
@NullMarked
package org.keelwind.site.origin;

import org.jspecify.annotations.NullMarked;
