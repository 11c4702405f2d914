/** Users' folders as projects of the workspace, and the view of them. */
@NullMarked
package org.keelwind.ui.workspace;

import org.jspecify.annotations.NullMarked;
