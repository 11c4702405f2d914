/** What a plug-in's own view needs from the workbench. */
@NullMarked
package org.keelwind.ui.api;

import org.jspecify.annotations.NullMarked;
