/** Turbine files of windIO, version 1 and 2. */
@NullMarked
package org.keelwind.exchange.windio;

import org.jspecify.annotations.NullMarked;
