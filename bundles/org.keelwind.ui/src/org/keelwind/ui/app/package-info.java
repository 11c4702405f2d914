/** The application, its window and its menus. */
@NullMarked
package org.keelwind.ui.app;

import org.jspecify.annotations.NullMarked;
