/** Results as text that more than one front end writes. */
@NullMarked
package org.keelwind.core.output;

import org.jspecify.annotations.NullMarked;
