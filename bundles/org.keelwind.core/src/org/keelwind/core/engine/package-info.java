/** Finds the installed plug-ins and runs their analyses, each fenced off from the others. */
@NullMarked
package org.keelwind.core.engine;

import org.jspecify.annotations.NullMarked;
