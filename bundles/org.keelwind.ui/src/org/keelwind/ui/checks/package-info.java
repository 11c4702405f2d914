/** Runs the quick analyses after each change, and shows what they find. */
@NullMarked
package org.keelwind.ui.checks;

import org.jspecify.annotations.NullMarked;
