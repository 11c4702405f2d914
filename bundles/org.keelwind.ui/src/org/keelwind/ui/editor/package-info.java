/** The tree-and-form editor, and the base of every editor of a model file. */
@NullMarked
package org.keelwind.ui.editor;

import org.jspecify.annotations.NullMarked;
