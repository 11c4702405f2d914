/** What all drawings share: their settings, tools, background work and edits. */
@NullMarked
package org.keelwind.ui.layout.sheet;

import org.jspecify.annotations.NullMarked;
