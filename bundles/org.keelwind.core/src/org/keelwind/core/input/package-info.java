/** Turns what the user names, a project, a folder or foreign files, into a model. */
@NullMarked
package org.keelwind.core.input;

import org.jspecify.annotations.NullMarked;
