/** The solved shape of lines and cables, from the side. */
@NullMarked
package org.keelwind.ui.layout.profile;

import org.jspecify.annotations.NullMarked;
