/** Shows a scene in a GEF viewer, and turns mouse and keys into edits. */
@NullMarked
package org.keelwind.ui.layout.canvas;

import org.jspecify.annotations.NullMarked;
