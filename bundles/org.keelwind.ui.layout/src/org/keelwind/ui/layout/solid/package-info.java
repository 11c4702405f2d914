/** A unit in three dimensions, drawn without a GPU. */
@NullMarked
package org.keelwind.ui.layout.solid;

import org.jspecify.annotations.NullMarked;
