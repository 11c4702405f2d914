/** The editor that holds the drawings of a project. */
@NullMarked
package org.keelwind.ui.layout;

import org.jspecify.annotations.NullMarked;
