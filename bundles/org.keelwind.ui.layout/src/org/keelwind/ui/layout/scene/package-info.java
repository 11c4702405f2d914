/** What a drawing shows, as values in metres that know no widgets. */
@NullMarked
package org.keelwind.ui.layout.scene;

import org.jspecify.annotations.NullMarked;
