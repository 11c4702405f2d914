/** Builds the parts of a project that several formats describe alike. */
@NullMarked
package org.keelwind.exchange.parts;

import org.jspecify.annotations.NullMarked;
