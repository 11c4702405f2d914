/** The water's loads on a floater: strip theory, panel-code coefficients, drift and flooding. */
@NullMarked
package org.keelwind.physics.hydro;

import org.jspecify.annotations.NullMarked;
