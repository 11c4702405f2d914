/** The commands. Results go to standard output or a file, messages to standard error. */
@NullMarked
package org.keelwind.cli;

import org.jspecify.annotations.NullMarked;
