/** Starts the command line. It runs on the class path, before and outside OSGi. */
@NullMarked
package org.keelwind.launcher;

import org.jspecify.annotations.NullMarked;
