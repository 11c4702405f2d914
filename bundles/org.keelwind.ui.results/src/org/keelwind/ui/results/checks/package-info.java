/** The Compliance view, and the list of checks that other views show too. */
@NullMarked
package org.keelwind.ui.results.checks;

import org.jspecify.annotations.NullMarked;
