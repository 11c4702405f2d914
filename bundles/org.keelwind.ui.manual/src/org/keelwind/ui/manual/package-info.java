/** The manual in the workbench, drawn with SWT so that it needs no browser engine. */
@NullMarked
package org.keelwind.ui.manual;

import org.jspecify.annotations.NullMarked;
