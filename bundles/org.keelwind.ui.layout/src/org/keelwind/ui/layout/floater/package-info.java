/** The floater's plan and elevation. */
@NullMarked
package org.keelwind.ui.layout.floater;

import org.jspecify.annotations.NullMarked;
