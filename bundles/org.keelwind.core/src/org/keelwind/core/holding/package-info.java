/** What lines and anchors may take, for the steady checks and the simulated ones alike. */
@NullMarked
package org.keelwind.core.holding;

import org.jspecify.annotations.NullMarked;
