/** Getting a project: the welcome page, examples, templates and their wizard. */
@NullMarked
package org.keelwind.ui.start;

import org.jspecify.annotations.NullMarked;
