/** What the views of results share. */
@NullMarked
package org.keelwind.ui.results;

import org.jspecify.annotations.NullMarked;
