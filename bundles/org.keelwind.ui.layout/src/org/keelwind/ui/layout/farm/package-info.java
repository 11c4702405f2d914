/** The farm plan and its overlays. */
@NullMarked
package org.keelwind.ui.layout.farm;

import org.jspecify.annotations.NullMarked;
