/** The import wizard. */
@NullMarked
package org.keelwind.ui.imports;

import org.jspecify.annotations.NullMarked;
