/** Analyses of cyclones, tsunami and wave spreading. */
@NullMarked
package org.keelwind.site.hazards;

import org.jspecify.annotations.NullMarked;
