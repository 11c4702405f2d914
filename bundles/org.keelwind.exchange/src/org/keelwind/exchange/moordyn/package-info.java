/** MoorDyn and MAP++ mooring files. */
@NullMarked
package org.keelwind.exchange.moordyn;

import org.jspecify.annotations.NullMarked;
