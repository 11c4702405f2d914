/** Installing and removing plug-ins. */
@NullMarked
package org.keelwind.ui.plugins;

import org.jspecify.annotations.NullMarked;
