/** The one editing session: open files, edits, undo and saving. */
@NullMarked
package org.keelwind.ui.session;

import org.jspecify.annotations.NullMarked;
