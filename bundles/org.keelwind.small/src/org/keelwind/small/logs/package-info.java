/** What logged tests show, 9.2, 9.4 and Annex G. */
@NullMarked
package org.keelwind.small.logs;

import org.jspecify.annotations.NullMarked;
