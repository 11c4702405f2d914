/** A unit's natural modes and its linear response to waves. */
@NullMarked
package org.keelwind.core.response;

import org.jspecify.annotations.NullMarked;
